package starpack

import (
	"math/bits"
	"slices"

	"example.com/cleave/core/cevs/internal/regions"
	"example.com/cleave/core/internal/schedule"
)

func (m mask) size() int { return bits.OnesCount32(uint32(m)) }

// A neighborhood is what one centre's stars can use, given those of the others.
//
// A pair's surplus is what the stars that have it as a spoke pay into it, less
// what those with both its ends as leaves draw on it, less its signed cost. Up to a
// constant, the pair adds its surplus to the Lagrangian if that is negative.
type neighborhood struct {
	*Packing
	leaves []leaf // one for each neighbour of the centre
	links  []link
	meter  *schedule.Meter
	steps  int // not yet reported

	seats   []seat    // by vertex
	groups  []group   // the other centres that have some of the leaves
	entries []entry   // by leaf
	sorted  []holding // by group
	edges   []link    // by leaf; the surplus holds what one end's stars pay
	drawn   []int     // by leaf: what is drawn on its pair with the leaf in hand
	touched []int32

	finder
}

// A leaf is a neighbour of the centre.
type leaf struct {
	slots      mask
	arc        int32 // to the centre
	surplus    int   // of its spoke, without the centre's stars
	eligible   bool
	first, end int32 // its links
	entries    int32 // where its entries end
	edges      int32 // where its edges end
	nextEdge   int32 // its first edge that the other end has not read
}

// A link is a leaf's pair with another, where the centre's stars could overdraw it.
type link struct {
	to      int32
	isEdge  bool
	surplus int // without the centre's stars
}

// A seat is a vertex's place among the leaves and among the groups, plus one.
type seat struct{ leaf, group int32 }

type group struct {
	centre     int32
	first, end int32 // its holdings; until they are sorted, end counts them
	capacity   int
}

// An entry and a holding both say that a group's stars have a leaf in some slots.
type (
	entry struct {
		group int32
		slots mask
	}
	holding struct {
		leaf  int32
		slots mask
	}
)

// report hands the steps taken to the meter, which may suspend the lane.
func (n *neighborhood) report() {
	n.meter.Spend(n.steps)
	n.steps = 0
}

// seen returns the slots at an arc to a centre: its draft if that is in the range
// being improved, and otherwise what is committed.
func (p *Packing) seen(s regions.Range, arc, centre int32) mask {
	if centre >= s.Lo && centre < s.Hi {
		return p.drafts[arc]
	}
	return p.masks[arc]
}

// cost returns the signed cost of the edge from v to its k-th neighbour u.
func (p *Packing) cost(v int32, k int, u int32) int {
	weight := p.g.Costs.Delete
	if p.weights != nil {
		weight = p.weights[v][k]
	}
	return p.slots * weight * int(p.g.Weight[v]) * int(p.g.Weight[u])
}

// load gathers the neighbourhood of c. No load on a pair is stored anywhere. But
// whatever draws on a pair of leaves is a common neighbour of both, so a scan of the
// leaves' arcs finds it. The scan groups the leaves by the centres that hold them.
// Then each leaf adds up, over its groups, what is drawn on its pairs.
func (n *neighborhood) load(c int32, s regions.Range) {
	around := n.g.Neighbors(c)
	n.leaves = n.leaves[:0]
	for k, t := range around {
		n.seats[t].leaf = int32(k) + 1
		cost := n.cost(c, k, t)
		paid := n.capacity[t] * n.seen(s, n.arcs[c]+int32(k), t).size()
		n.leaves = append(n.leaves, leaf{surplus: paid - cost, eligible: cost > 0 && !n.isGiant(t)})
	}
	n.groups, n.entries, n.edges = n.groups[:0], n.entries[:0], n.edges[:0]
	for i, t := range around {
		l := &n.leaves[i]
		l.nextEdge = int32(len(n.edges))
		if l.eligible {
			n.scan(c, t, l, s)
		}
		l.entries = int32(len(n.entries))
		l.edges = int32(len(n.edges))
	}
	for _, t := range around {
		n.seats[t].leaf = 0
	}
	n.sortHoldings()
	n.link(c)
	n.steps += 50 + 30*len(around)
	n.report()
}

// scan goes through the arcs of the leaf l, which is the vertex t.
func (n *neighborhood) scan(c, t int32, l *leaf, s regions.Range) {
	first := n.arcs[t]
	for k, w := range n.g.Neighbors(t) {
		arc := first + int32(k)
		if w == c {
			l.arc = arc
			l.slots = n.drafts[arc]
			continue
		}
		slots := n.seen(s, arc, w)
		seat := &n.seats[w]
		if j := seat.leaf - 1; j >= 0 {
			if slots != 0 {
				l.surplus -= n.capacity[w] * (slots & n.seen(s, n.arcs[c]+j, w)).size()
			}
			if n.leaves[j].eligible {
				paid := n.capacity[w] * slots.size()
				cost := n.cost(t, k, w)
				if t < w {
					paid -= cost
				}
				n.edges = append(n.edges, link{to: j, isEdge: cost > 0, surplus: paid})
			}
		}
		if slots == 0 {
			continue
		}
		if seat.group == 0 {
			n.groups = append(n.groups, group{centre: w})
			seat.group = int32(len(n.groups))
		}
		n.groups[seat.group-1].end++
		n.entries = append(n.entries, entry{seat.group - 1, slots})
	}
	n.steps += 8 * n.g.Degree(t)
}

// sortHoldings lists the leaves of each group that has more than one. Two giants
// could share a number of pairs quadratic in the graph, so the unused leaves of a
// group past giantDegree become ineligible.
func (n *neighborhood) sortHoldings() {
	var total int32
	crowded := false
	for i := range n.groups {
		g := &n.groups[i]
		n.seats[g.centre].group = 0
		size := g.end
		crowded = crowded || int(size) > n.giantDegree
		g.first, g.end = total, total
		total += size
		g.capacity = n.capacity[g.centre]
	}
	n.sorted = slices.Grow(n.sorted[:0], int(total))[:total]
	var first int32
	for i := range n.leaves {
		l := &n.leaves[i]
		entries := n.entries[first:l.entries]
		first = l.entries
		if crowded && l.slots == 0 && slices.ContainsFunc(entries, n.isFull) {
			l.eligible = false
			continue
		}
		for _, e := range entries {
			g := &n.groups[e.group]
			n.sorted[g.end] = holding{int32(i), e.slots}
			g.end++
		}
	}
	n.steps += 5*len(n.groups) + 5*len(n.entries)
}

func (n *neighborhood) isFull(e entry) bool {
	return int(n.groups[e.group].end-n.groups[e.group].first) >= n.giantDegree
}

// link lists each leaf's links: its edges, and the non-edges that could be overdrawn.
func (n *neighborhood) link(c int32) {
	around := n.g.Neighbors(c)
	most := n.capacity[c] * n.slots // that c can draw on a pair
	n.links = n.links[:0]
	n.drawn = slices.Grow(n.drawn[:0], len(around))[:len(around)]
	var firstEntry, firstEdge int32
	for i, t := range around {
		l := &n.leaves[i]
		l.first = int32(len(n.links))
		n.touched = n.touched[:0]
		if l.eligible {
			n.addUp(n.entries[firstEntry:l.entries])
		}
		if n.capacity[c] > n.g.Costs.Add {
			n.touchAll()
		}
		n.drawn[i] = counted
		for _, e := range n.edges[firstEdge:l.edges] {
			other := &n.leaves[e.to]
			e.surplus += n.edges[other.nextEdge].surplus - n.drawn[e.to]
			other.nextEdge++
			n.links = append(n.links, e)
			n.drawn[e.to] = counted
		}
		add := n.slots * n.g.Costs.Add * int(n.g.Weight[t])
		for _, j := range n.touched {
			if drawn := n.drawn[j]; drawn != counted {
				if surplus := add*int(n.g.Weight[around[j]]) - drawn; surplus < most {
					n.links = append(n.links, link{to: j, surplus: surplus})
				}
			}
			n.drawn[j] = counted
		}
		for _, j := range n.touched {
			n.drawn[j] = 0
		}
		for _, e := range n.edges[firstEdge:l.edges] {
			n.drawn[e.to] = 0
		}
		n.drawn[i] = 0
		l.end = int32(len(n.links))
		n.steps += 6*len(n.touched) + 12*int(l.edges-firstEdge)
		firstEntry, firstEdge = l.entries, l.edges
	}
}

// counted marks a pair that needs no further link.
const counted = -1

// addUp adds to drawn what a leaf's groups draw on its pairs, and lists those as touched.
func (n *neighborhood) addUp(entries []entry) {
	drawn := n.drawn
	for _, e := range entries {
		g := &n.groups[e.group]
		if g.end-g.first < 2 {
			continue
		}
		count := len(n.touched)
		touched := slices.Grow(n.touched, int(g.end-g.first))
		touched = touched[:cap(touched)]
		for _, h := range n.sorted[g.first:g.end] {
			before := drawn[h.leaf]
			after := before + g.capacity*(e.slots&h.slots).size()
			drawn[h.leaf] = after
			touched[count] = h.leaf
			count += int(uint(-after&(before-1)) >> 63) // if it has just become positive
		}
		n.touched = touched[:count]
		n.steps += 10 + 2*int(g.end-g.first)
	}
}

func (n *neighborhood) touchAll() {
	n.touched = n.touched[:0]
	for j := range n.leaves {
		n.touched = append(n.touched, int32(j))
	}
}
