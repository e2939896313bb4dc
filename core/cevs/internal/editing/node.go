package editing

import (
	"slices"

	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/internal/unionfind"
)

// A node is a part of the search space: the instance that is left after some
// pairs were merged and others forbidden, and the state of its relaxation.
type node struct {
	Instance
	// place gives, for each vertex of the root, the vertex that it is part of.
	// A negative entry is the complement of the label of a finished cluster.
	place  []int32
	values []float32 // n rows of n: the relaxation's estimate for each pair
	pool   pool
}

// newRoot returns the whole search space, with the values of a partition.
func newRoot(in *Instance, guess Partition) *node {
	root := &node{Instance: *in, place: singletons(in.n), values: make([]float32, len(in.cost))}
	for u, a := range guess {
		for v, b := range guess {
			if a == b && u != v {
				root.values[u*in.n+v] = 1
			}
		}
	}
	return root
}

func (d *node) valuesAt(v vertex) []float32 { return d.values[int(v)*d.n:][:d.n] }

// size returns about how many bytes the node holds.
func (d *node) size() int {
	return 12*len(d.cost) + 4*len(d.place) + 48*len(d.pool.cuts) + 2*len(d.pool.members)
}

// lift turns a partition of the node's vertices into one of the root's.
func (d *node) lift(labels Partition) Partition {
	lifted := make(Partition, len(d.place))
	first := slices.Repeat([]int32{-1}, d.n)
	for v, at := range d.place {
		if at < 0 {
			lifted[v] = ^at
			continue
		}
		if first[labels[at]] < 0 {
			first[labels[at]] = int32(v)
		}
		lifted[v] = first[labels[at]]
	}
	return lifted
}

// decisions are pairs to merge and pairs to forbid.
type decisions struct {
	merge, forbid []pair
}

func (d *decisions) add(ends pair, merge bool) {
	if merge {
		d.merge = append(d.merge, ends)
	} else {
		d.forbid = append(d.forbid, ends)
	}
}

// decide returns the node that is left after the decisions, or nil if they
// contradict each other or d. It does not change d.
//
// Each class of merged vertices becomes one vertex, whose pairs have the sum of
// the members' costs and the mean of their values. A vertex that then attracts
// no other is best left alone, so it leaves the instance as a finished cluster.
func (d *node) decide(made decisions, meter *schedule.Meter) *node {
	meter.Spend(5 * len(d.cost))
	image, count := classesOf(d.n, made.merge)
	next := d.quotient(image, count)
	if next == nil {
		return nil
	}
	for _, p := range made.forbid {
		if image[p.u] == image[p.v] {
			return nil
		}
		next.set(image[p.u], image[p.v], forbidden)
	}
	kept := next.dropLoners()
	next.place = slices.Clone(d.place)
	first := slices.Repeat([]int32{-1}, count) // by class: its least vertex of the root
	for v, at := range d.place {
		if at < 0 {
			continue
		}
		class := image[at]
		if first[class] < 0 {
			first[class] = int32(v)
		}
		next.place[v] = kept[class]
		if kept[class] < 0 {
			next.place[v] = ^first[class]
		}
	}
	for v, class := range image {
		image[v] = kept[class]
	}
	next.pool = d.pool.project(image, &next.Instance, meter)
	return next
}

// classesOf numbers the classes into which some pairs join n vertices.
func classesOf(n int, pairs []pair) (image []int32, count int) {
	forest := unionfind.New(n)
	for _, p := range pairs {
		forest.Union(p.u, p.v)
	}
	image = make([]int32, n)
	for v := range int32(n) {
		if least := forest.Find(v); least < v {
			image[v] = image[least]
			continue
		}
		image[v] = int32(count)
		count++
	}
	return image, count
}

// quotient returns the costs and values of the count classes into which image
// maps the vertices, or nil if a class holds a forbidden pair.
func (d *node) quotient(image []int32, count int) *node {
	next := &node{
		Instance: Instance{n: count, cost: make([]int64, count*count), apart: d.apart},
		values:   make([]float32, count*count),
	}
	share := make([]float32, count)
	for _, class := range image {
		share[class]++
	}
	for class, size := range share {
		share[class] = 1 / size
	}
	for u, a := range image {
		costs, values := next.row(a), next.valuesAt(vertex(a))
		for v, c := range d.row(int32(u)) {
			b := image[v]
			switch {
			case a == b && c == forbidden:
				return nil
			case a == b && v < u:
				next.apart -= c
			case a == b:
			case c == forbidden || costs[b] == forbidden:
				costs[b] = forbidden
			default:
				costs[b] += c
				values[b] += d.values[u*d.n+v] * share[a] * share[b]
			}
		}
	}
	return next
}

// dropLoners removes the vertices that have no pair of positive cost. It returns
// the new number of each vertex, or -1.
func (d *node) dropLoners() []int32 {
	number := slices.Repeat([]int32{-1}, d.n)
	var kept []int
	for v := range d.n {
		if slices.ContainsFunc(d.row(int32(v)), func(c int64) bool { return c > 0 }) {
			number[v] = int32(len(kept))
			kept = append(kept, v)
		}
	}
	if len(kept) == d.n {
		return number
	}
	at := 0
	for _, u := range kept {
		for _, v := range kept {
			d.cost[at] = d.cost[u*d.n+v]
			d.values[at] = d.values[u*d.n+v]
			at++
		}
	}
	d.n = len(kept)
	d.cost, d.values = d.cost[:at], d.values[:at]
	return number
}
