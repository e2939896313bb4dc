package greedy

import (
	"math"
	"slices"

	"example.com/cleave/core/internal/schedule"
)

// packStars returns the worth of a packing of induced stars that share no centre
// and no pair of vertices. Unlike package packing, it counts weights and
// never takes a choice back.
func (r ranked) packStars(w *schedule.Watch, keep Keeper) (worth int) {
	p := packer{ranked: r, watch: w, keep: keep, seats: make([]seat, r.Order())}
	var room int32
	for v := range p.seats {
		p.seats[v].first = room
		room += int32(min(r.Degree(int32(v)), mostHolders))
	}
	p.holders = make([]int32, room)
	for c := int32(r.Order()) - 1; c >= 0 && !w.After(100); c-- {
		p.chooseLeaves(c)
		worth += p.commit(c)
	}
	return worth
}

type packer struct {
	ranked
	watch   *schedule.Watch
	keep    Keeper
	holders []int32 // vertex by vertex: the centres of the stars where it is a leaf
	seats   []seat
	leaves  []int32
	spoke   int // the least cost of an edge from the centre to a leaf
}

// A seat is what is known of a vertex. A stamp is the present centre plus one.
type seat struct {
	first   int32 // where its holders begin
	held    int32 // the number of its holders
	blocked int32 // a stamp if it cannot be a leaf
	met     int32 // a stamp if its own star has one of the present leaves
}

func (p *packer) holdersOf(v int32) []int32 {
	return p.holders[p.seats[v].first:][:p.seats[v].held]
}

// chooseLeaves tries the neighbours of c by increasing rank.
func (p *packer) chooseLeaves(c int32) {
	stamp, seats, around := c+1, p.seats, p.Neighbors(c)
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
		spoke := p.PairCost(c, x)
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
		above, _ := p.Above(x)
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
	for _, x := range p.leaves {
		p.holders[p.seats[x].first+p.seats[x].held] = c
		p.seats[x].held++
	}
	cheapest := min(p.spoke, p.AddCost(p.lightestLeaves()))
	if !p.NoSplit {
		cheapest = min(cheapest, p.MembershipCost(c, 1))
	}
	if p.keep != nil {
		leaves := p.restore(slices.Clone(p.leaves))
		slices.Sort(leaves)
		p.keep(p.origin[c], leaves, cheapest)
	}
	return (len(p.leaves) - 1) * cheapest
}

func (p *packer) lightestLeaves() (lightest, second int32) {
	lightest, second = p.leaves[0], p.leaves[1]
	for _, x := range p.leaves[1:] {
		if p.Weight[x] < p.Weight[lightest] {
			lightest, second = x, lightest
		} else if p.Weight[x] < p.Weight[second] {
			second = x
		}
	}
	return lightest, second
}
