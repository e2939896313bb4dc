package greedy

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// byRatio covers a dense instance with the largest cliques first. Each grows from
// the vertex with the most uncovered edges, by the vertex that covers the most, and
// is cut back to where it covered the most for its cost. Once the watch is
// over, each edge that is left is a clique alone.
func byRatio(in *instance.Instance, watch *schedule.Watch) (cliques cover.Family) {
	n := in.Order()
	d := dense{in: in, degree: make([]int32, n), gain: make([]int32, n), candidates: make(bitset.Set, bitset.Words(n))}
	d.adjacent.Reset(n, n)
	d.uncovered.Reset(n, n)
	for e, edge := range in.Edges() {
		d.adjacent.Link(int(edge.U), int(edge.V))
		if in.Open[e] {
			d.uncovered.Link(int(edge.U), int(edge.V))
			d.degree[edge.U]++
			d.degree[edge.V]++
		}
	}
	var store arena.Arena
	for most := slices.Max(d.degree); most > 0; most = slices.Max(d.degree) {
		if watch.After(d.grow(slices.Index(d.degree, most))) {
			return d.appendPairs(cliques)
		}
		for i, u := range d.clique {
			for _, v := range d.clique[:i] {
				if d.uncovered.Row(int(u)).Has(int(v)) {
					d.uncovered.Row(int(u)).Remove(int(v))
					d.uncovered.Row(int(v)).Remove(int(u))
					d.degree[u]--
					d.degree[v]--
				}
			}
		}
		slices.Sort(d.clique)
		cliques = append(cliques, store.Keep(d.clique))
	}
	return prune(in, cliques, watch)
}

type dense struct {
	in                  *instance.Instance
	adjacent, uncovered bitset.Matrix
	degree              []int32 // by vertex: its uncovered edges
	gain                []int32 // by candidate: its uncovered edges into the clique
	candidates          bitset.Set
	clique              []int32
}

func (d *dense) appendPairs(cliques cover.Family) cover.Family {
	var ends []int32
	for u := range d.degree {
		for v := range d.uncovered.Row(u).All() {
			if u < v {
				ends = append(ends, int32(u), int32(v))
			}
		}
	}
	return appendPairs(cliques, ends)
}

// grow makes the clique of a seed and returns the work done.
func (d *dense) grow(seed int) (steps int) {
	clear(d.gain)
	d.candidates.Fill(len(d.gain))
	d.clique = d.clique[:0]
	covered := 0
	cost := d.in.Charge
	bestRatio := 0.0
	keep := 0
	for next := seed; next >= 0; {
		d.clique = append(d.clique, int32(next))
		covered += int(d.gain[next])
		cost += int(d.in.Weight[next])
		if ratio := float64(covered) / float64(cost); ratio >= bestRatio {
			bestRatio, keep = ratio, len(d.clique)
		}
		d.candidates.And(d.candidates, d.adjacent.Row(next))
		for v := range d.candidates.Among(d.uncovered.Row(next)) {
			d.gain[v]++
		}
		next = -1
		best := int64(1) << 32 // a gain of one
		for v := range d.candidates.All() {
			if score := int64(d.gain[v])<<32 | int64(d.degree[v]); score > best {
				next, best = v, score
			}
			steps += 4
		}
	}
	d.clique = d.clique[:keep]
	return steps + 2*len(d.gain) + 2*keep*keep
}
