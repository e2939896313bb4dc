package greedy

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
)

// cover takes each vertex in turn as a pivot, from the lowest degree up, since
// those have the least choice. Over each of the pivot's bare edges to a higher
// rank it grows a cluster, which it keeps if that pays.
func (r *ranked) cover(w *schedule.Watch) cover.Family {
	b := builder{ranked: r, covered: make([]bool, len(r.heads)), placed: make([]bool, r.order()), place: make([]int32, r.order())}
	for pivot := int32(0); pivot < r.order() && !w.After(100); pivot++ {
		above, first := r.above(pivot)
		if !slices.Contains(b.covered[first:][:len(above)], false) || r.noSplit && b.placed[pivot] {
			continue
		}
		w.Spend(4 * b.load(pivot))
		for seed := b.nextSeed(); seed > 0 && !w.After(4*len(b.locals)); seed = b.nextSeed() {
			if b.locals[seed].bare == b.locals[0].weight {
				b.keepPairs()
				break
			}
			if b.grow(seed) > 0 {
				b.keep()
			}
			w.Spend(4 * len(b.locals) * len(b.members))
		}
	}
	return b.clusters
}

type builder struct {
	*ranked
	covered  []bool // by upward arc
	placed   []bool // whether a vertex has a cluster
	clusters cover.Family
	arena    []int32

	place   []int32 // of a vertex among the locals, or 0
	locals  []local // the pivot, then neighbours of higher rank
	arcs    []int32 // for two locals, the upward arc between them, or 0
	members []int32 // the locals in the growing cluster
}

type local struct {
	vertex int32
	weight int
	bare   int // the weight of the locals to which it has a bare edge
	gain   int // for each unit of its weight, if it joins the cluster
	tried  bool
}

// mostCovered limits the locals whose edge to the pivot is covered already. They
// seldom join a cluster, and in a dense graph they would be most of the work.
const mostCovered = 32

// load makes the locals of a pivot, and returns the work done.
func (b *builder) load(pivot int32) (steps int) {
	above, spokes := b.above(pivot)
	b.locals = append(b.locals[:0], local{vertex: pivot, weight: int(b.vertices[pivot].weight)})
	spare := mostCovered
	for k, v := range above {
		if b.covered[spokes+int32(k)] {
			if spare--; spare < 0 {
				continue
			}
		}
		if !b.noSplit || !b.placed[v] {
			b.place[v] = int32(len(b.locals))
			b.locals = append(b.locals, local{vertex: v, weight: int(b.vertices[v].weight)})
		}
	}
	n := len(b.locals)
	b.arcs = slices.Grow(b.arcs[:0], n*n)[:n*n]
	clear(b.arcs)
	for i := range b.locals {
		heads, first := b.above(b.locals[i].vertex)
		for k, v := range heads {
			if j, arc := int(b.place[v]), first+int32(k); j > 0 {
				b.arcs[i*n+j], b.arcs[j*n+i] = arc, arc
				if !b.covered[arc] {
					b.locals[i].bare += b.locals[j].weight
					b.locals[j].bare += b.locals[i].weight
				}
			}
		}
		steps += 20 + n + len(heads)
	}
	for _, v := range above {
		b.place[v] = 0
	}
	return steps
}

// nextSeed returns an untried local that has a bare edge to the pivot, or 0.
func (b *builder) nextSeed() (seed int32) {
	if b.noSplit && b.placed[b.locals[0].vertex] {
		return 0
	}
	for i := int32(1); int(i) < len(b.locals); i++ {
		if l := &b.locals[i]; !l.tried && !b.covered[b.arcs[i]] && (seed == 0 || l.bare > b.locals[seed].bare) {
			seed = i
		}
	}
	b.locals[seed].tried = true
	return seed
}

// grow makes a cluster of the pivot, the seed and then whatever gains most. It
// returns what the cluster saves, at least.
func (b *builder) grow(seed int32) (saving int) {
	for i := range b.locals {
		b.locals[i].gain = -b.membership(b.locals[i].vertex)
	}
	b.members = b.members[:0]
	saving, _ = b.admit(0)
	for next := seed; next > 0; {
		var gain int
		gain, next = b.admit(next)
		saving += gain
	}
	return saving
}

// membership returns the cost of one more cluster of v, for each unit of its weight.
func (b *builder) membership(v int32) int {
	if b.placed[v] {
		return b.costs.Member + b.costs.Split
	}
	return b.costs.Member
}

// admit adds a local to the cluster. It returns the saving, and the local that
// would gain most next, or 0 if none would.
func (b *builder) admit(i int32) (saving int, next int32) {
	const member = -1 << 60
	locals, weight := b.locals, b.locals[i].weight
	saving, locals[i].gain = weight*locals[i].gain, member
	b.members = append(b.members, i)
	best := local{}
	for j, arc := range b.arcs[int(i)*len(locals):][:len(locals)] {
		l := &locals[j]
		if arc == 0 {
			l.gain -= weight * b.costs.Add
		} else if !b.covered[arc] {
			l.gain += weight * b.weight(arc)
		}
		if l.gain > best.gain || l.gain == best.gain && l.gain > 0 && l.bare > best.bare {
			best.gain, best.bare, next = l.gain, l.bare, int32(j)
		}
	}
	return saving, next
}

// keepPairs deals with the pivot's bare edges once none is in a bare triangle.
func (b *builder) keepPairs() {
	pivot := b.locals[0]
	for i := int32(1); int(i) < len(b.locals) && !(b.noSplit && b.placed[pivot.vertex]); i++ {
		l := b.locals[i]
		price := pivot.weight*b.membership(pivot.vertex) + l.weight*b.membership(l.vertex)
		if !b.covered[b.arcs[i]] && pivot.weight*l.weight*b.weight(b.arcs[i]) > price {
			b.members = append(b.members[:0], 0, i)
			b.keep()
		}
	}
}

// keep adds the cluster to the cover.
func (b *builder) keep() {
	if cap(b.arena)-len(b.arena) < len(b.members) {
		b.arena = make([]int32, 0, max(len(b.members), min(len(b.heads), 1<<14)))
	}
	for k, i := range b.members {
		l := &b.locals[i]
		b.placed[l.vertex] = true
		b.arena = append(b.arena, b.vertices[l.vertex].origin)
		for _, j := range b.members[:k] {
			if arc := b.arcs[int(i)*len(b.locals)+int(j)]; arc > 0 && !b.covered[arc] {
				b.covered[arc] = true
				l.bare -= b.locals[j].weight
				b.locals[j].bare -= l.weight
			}
		}
	}
	b.clusters, b.arena = append(b.clusters, slices.Clip(b.arena)), b.arena[len(b.arena):]
}
