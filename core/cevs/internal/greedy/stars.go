package greedy

import (
	"math"
	"slices"

	"example.com/cleave/core/internal/schedule"
)

// packStars returns the worth of a packing of induced stars that share no centre
// and no pair of vertices. Unlike package packing, it counts weights and
// never takes a choice back.
func (r *ranked) packStars(w *schedule.Watch, keep Keeper) (worth int) {
	p := packer{ranked: r, watch: w, keep: keep, holders: make([]int32, len(r.heads)), seats: make([]seat, r.order())}
	for c := r.order() - 1; c >= 0 && !w.After(100); c-- {
		p.chooseLeaves(c)
		worth += p.commit(c)
	}
	return worth
}

// mostHolders limits the stars in which one vertex is a leaf.
const mostHolders = 128

type packer struct {
	*ranked
	watch   *schedule.Watch
	keep    Keeper
	holders []int32 // over a vertex's arcs: the centres of the stars where it is a leaf
	seats   []seat
	leaves  []int32
	spoke   int // the least cost of an edge from the centre to a leaf
}

// A seat is what is known of a vertex. A stamp is the present centre plus one.
type seat struct {
	held    int32 // the number of its holders
	blocked int32 // a stamp if it cannot be a leaf
	met     int32 // a stamp if its own star has one of the present leaves
}

func (p *packer) holdersOf(v int32) []int32 {
	return p.holders[p.vertices[v].first:][:p.seats[v].held]
}

// chooseLeaves tries the neighbours of c from the lowest degree up.
func (p *packer) chooseLeaves(c int32) {
	stamp, seats, around := c+1, p.seats, p.neighbors(c)
	p.leaves = p.leaves[:0]
	p.spoke = math.MaxInt
	for _, holder := range p.holdersOf(c) {
		seats[holder].blocked = stamp
	}
	met := func(holder int32) bool { return seats[holder].met == stamp }
	for i, x := range around {
		if seats[x].blocked == stamp || seats[x].held >= mostHolders || slices.ContainsFunc(p.holdersOf(x), met) {
			continue
		}
		spoke := p.weight(p.vertices[c].first+int32(i)) * int(p.vertices[c].weight) * int(p.vertices[x].weight)
		if spoke <= 0 {
			continue
		}
		p.spoke = min(p.spoke, spoke)
		p.leaves = append(p.leaves, x)
		if i == len(around)-1 {
			return
		}
		for _, holder := range p.holdersOf(x) {
			seats[holder].met = stamp
		}
		above, _ := p.above(x)
		for _, u := range above {
			seats[u].blocked = stamp
		}
		if p.watch.After(80 + 4*len(above)) {
			return
		}
	}
}

// commit adds the star and returns its worth. With t leaves it needs t−1
// modifications, none cheaper than a split of c, its cheapest edge or the pair of
// its two lightest leaves.
func (p *packer) commit(c int32) int {
	if len(p.leaves) < 2 {
		return 0
	}
	lightest, second := math.MaxInt32, math.MaxInt32
	for _, x := range p.leaves {
		p.holders[p.vertices[x].first+p.seats[x].held] = c
		p.seats[x].held++
		weight := int(p.vertices[x].weight)
		lightest, second = min(lightest, weight), min(second, max(lightest, weight))
	}
	cheapest := min(p.spoke, lightest*second*p.costs.Add)
	if !p.noSplit {
		cheapest = min(cheapest, int(p.vertices[c].weight)*(p.costs.Member+p.costs.Split))
	}
	if p.keep != nil {
		leaves := make([]int32, len(p.leaves))
		for i, x := range p.leaves {
			leaves[i] = p.vertices[x].origin
		}
		slices.Sort(leaves)
		p.keep(p.vertices[c].origin, leaves, cheapest)
	}
	return (len(p.leaves) - 1) * cheapest
}
