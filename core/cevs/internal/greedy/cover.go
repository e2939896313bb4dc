package greedy

import (
	"slices"

	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/oriented"
	"example.com/cleave/core/internal/schedule"
)

// none stands for no candidate.
const none = -1

// cover takes each vertex in turn as a pivot, from the lowest degree up, since
// those have the least choice. Over each of the pivot's uncovered edges to a higher
// rank it grows a cluster, which it keeps if that pays.
func (r ranked) cover(w *schedule.Watch) weighted.Solution {
	b := builder{g: r.Graph, covered: make([]bool, r.Size()), placed: make([]bool, r.Order())}
	b.local = oriented.NewLocal(b.g.Graph)
	for pivot := int32(0); int(pivot) < r.Order() && !w.After(100); pivot++ {
		above, first := r.Above(pivot)
		if slices.Contains(b.covered[first:][:len(above)], false) && b.isFree(pivot) {
			w.Spend(b.load(pivot))
			b.coverSpokes(w)
		}
	}
	cost := r.Cost(b.clusters)
	for _, cluster := range b.clusters {
		r.restore(cluster)
	}
	return weighted.Solution{Clusters: b.clusters, Cost: cost}
}

type builder struct {
	g        weighted.Graph
	covered  []bool // by edge
	placed   []bool // whether a vertex has a cluster
	clusters cover.Family
	store    arena.Arena

	local      *oriented.Local
	vertices   []int32     // of the candidates
	candidates []candidate // neighbours of the pivot that have a higher rank
	members    []int       // the candidates in the growing cluster
	cluster    []int32
}

type candidate struct {
	spoke     int // its edge to the pivot
	weight    int
	uncovered int // the weight of the pivot and candidates to which it has an uncovered edge
	gain      int // what it saves by joining the cluster
	tried     bool
	isMember  bool
}

// isFree reports whether v may join another cluster.
func (b *builder) isFree(v int32) bool { return !b.g.NoSplit || !b.placed[v] }

// price returns the cost of one more cluster of v.
func (b *builder) price(v int32) int {
	if b.placed[v] {
		return b.g.MembershipCost(v, 1)
	}
	return b.g.MembershipCost(v, 0)
}

// load lists the candidates of a pivot, and returns the work done.
func (b *builder) load(pivot int32) (steps int) {
	above, first := b.g.Above(pivot)
	b.vertices = b.vertices[:0]
	b.candidates = b.candidates[:0]
	covered := 0
	for k, v := range above {
		c := candidate{spoke: first + k, weight: int(b.g.Weight[v])}
		if b.covered[c.spoke] {
			covered++
		} else {
			c.uncovered = int(b.g.Weight[pivot])
		}
		if b.isFree(v) && (c.uncovered > 0 || covered <= mostCovered) {
			b.vertices = append(b.vertices, v)
			b.candidates = append(b.candidates, c)
		}
	}
	steps = b.local.LoadSome(pivot, b.vertices)
	for i := range b.candidates {
		for j := range b.local.Adjacent.Row(i).All() {
			if !b.covered[b.local.Edge(i, j)] {
				b.candidates[i].uncovered += b.candidates[j].weight
			}
		}
	}
	return 2*steps + len(b.vertices)*len(b.vertices)
}

// coverSpokes grows clusters at the pivot while one of its uncovered edges is in an
// uncovered triangle, and then tries the rest as clusters of two.
func (b *builder) coverSpokes(w *schedule.Watch) {
	pivot := b.local.Root
	for seed := b.nextSeed(); seed != none && !w.After(4*len(b.candidates)); seed = b.nextSeed() {
		if b.candidates[seed].uncovered == int(b.g.Weight[pivot]) {
			b.keepPairs()
			return
		}
		if b.grow(seed) > 0 {
			b.keep()
		}
		w.Spend(4 * len(b.candidates) * len(b.members))
	}
}

// nextSeed returns the untried candidate with an uncovered spoke that has the most
// uncovered edges, or none.
func (b *builder) nextSeed() int {
	seed := none
	for i, c := range b.candidates {
		if !c.tried && !b.covered[c.spoke] && (seed == none || c.uncovered > b.candidates[seed].uncovered) {
			seed = i
		}
	}
	if seed == none || !b.isFree(b.local.Root) {
		return none
	}
	b.candidates[seed].tried = true
	return seed
}

// grow makes a cluster of the pivot, the seed and then whatever gains most. It
// returns what the cluster saves, at least.
func (b *builder) grow(seed int) (saving int) {
	pivot := b.local.Root
	for i, v := range b.vertices {
		c := &b.candidates[i]
		c.isMember = false
		c.gain = -b.price(v)
		if !b.covered[c.spoke] {
			c.gain += b.g.EdgeCost(c.spoke, pivot, v)
		}
	}
	b.members = b.members[:0]
	saving = -b.price(pivot)
	for next := seed; next != none; next = b.admit(next) {
		saving += b.candidates[next].gain
	}
	return saving
}

// admit adds a candidate to the cluster. It returns the one that would gain most
// next for each unit of its weight, or none if none would gain.
func (b *builder) admit(i int) (next int) {
	b.candidates[i].isMember = true
	b.members = append(b.members, i)
	u, adjacent := b.vertices[i], b.local.Adjacent.Row(i)
	next = none
	bestGain, bestUncovered := 0, 0
	for j, v := range b.vertices {
		c := &b.candidates[j]
		if !adjacent.Has(j) {
			c.gain -= b.g.AddCost(u, v)
		} else if edge := int(b.local.Edge(i, j)); !b.covered[edge] {
			c.gain += b.g.EdgeCost(edge, u, v)
		}
		if c.isMember || c.gain <= 0 {
			continue
		}
		if gain := c.gain / c.weight; gain > bestGain || gain == bestGain && c.uncovered > bestUncovered {
			next, bestGain, bestUncovered = j, gain, c.uncovered
		}
	}
	return next
}

// keepPairs makes a cluster of each uncovered spoke that is worth it.
func (b *builder) keepPairs() {
	pivot := b.local.Root
	for i, v := range b.vertices {
		spoke := b.candidates[i].spoke
		if b.isFree(pivot) && !b.covered[spoke] && b.g.EdgeCost(spoke, pivot, v) > b.price(pivot)+b.price(v) {
			b.members = append(b.members[:0], i)
			b.keep()
		}
	}
}

// keep adds the pivot and the members to the cover, as a cluster.
func (b *builder) keep() {
	pivot := b.local.Root
	b.placed[pivot] = true
	b.cluster = append(b.cluster[:0], pivot)
	for k, i := range b.members {
		c := &b.candidates[i]
		b.placed[b.vertices[i]] = true
		b.cluster = append(b.cluster, b.vertices[i])
		if !b.covered[c.spoke] {
			b.covered[c.spoke] = true
			c.uncovered -= int(b.g.Weight[pivot])
		}
		for _, j := range b.members[:k] {
			if b.local.Adjacent.Row(i).Has(j) && !b.covered[b.local.Edge(i, j)] {
				b.covered[b.local.Edge(i, j)] = true
				c.uncovered -= b.candidates[j].weight
				b.candidates[j].uncovered -= c.weight
			}
		}
	}
	b.clusters = append(b.clusters, b.store.Keep(b.cluster))
}
