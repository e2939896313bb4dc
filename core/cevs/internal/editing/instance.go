package editing

import (
	"math"
	"slices"

	"example.com/cleave/core/internal/schedule"
)

// An Instance is a complete graph with a signed cost on each pair. Separating
// a pair of positive cost pays that cost, and joining one of negative cost pays
// its size.
type Instance struct {
	n    int
	cost []int64 // n rows of n, symmetric, with zeros on the diagonal
	// apart is the cost of leaving each vertex alone. A partition costs that,
	// less the sum over the pairs that it joins.
	apart int64
}

// MostTotal limits the sum of the sizes of an instance's costs.
const MostTotal = 1 << 53

// forbidden is the cost of a pair that the search has decided to separate.
const forbidden = math.MinInt64

// A pair is two vertices of an instance.
type pair struct{ u, v int32 }

// NewInstance returns the instance on n vertices in which u < v have the given
// signed cost. The sizes of the costs must add up to at most MostTotal.
func NewInstance(n int, cost func(u, v int32) int) *Instance {
	in := &Instance{n: n, cost: make([]int64, n*n)}
	for u := range int32(n) {
		for v := u + 1; v < int32(n); v++ {
			c := int64(cost(u, v))
			in.set(u, v, c)
			in.apart += max(c, 0)
		}
	}
	return in
}

func (in *Instance) row(v int32) []int64 { return in.cost[int(v)*in.n:][:in.n] }

func (in *Instance) set(u, v int32, cost int64) {
	in.row(u)[v] = cost
	in.row(v)[u] = cost
}

// A Partition gives each vertex the label of its cluster, a number below the
// number of vertices.
type Partition []int32

// singletons returns the partition that leaves each of n vertices alone.
func singletons(n int) Partition {
	labels := make(Partition, n)
	for v := range labels {
		labels[v] = int32(v)
	}
	return labels
}

// A Solution is a partition and its cost. Its labels are never changed once it
// has been handed on.
type Solution struct {
	Labels Partition
	Cost   int64
}

// Price returns a partition with its cost. It must join no forbidden pair.
func (in *Instance) Price(labels Partition) Solution {
	cost := in.apart
	for u := range int32(in.n) {
		for v, c := range in.row(u)[:u] {
			if labels[v] == labels[u] {
				cost -= c
			}
		}
	}
	return Solution{labels, cost}
}

// commonDivisor returns the greatest common divisor of the costs that are not
// forbidden, or 1 if they are all 0.
func commonDivisor(costs []int64) int64 {
	var divisor int64
	for _, c := range costs {
		if divisor == 1 {
			break
		}
		for rest := max(c, -c); c != forbidden && rest > 0; {
			divisor, rest = rest, divisor%rest
		}
	}
	return max(divisor, 1)
}

// friends returns, for each vertex, the other ends of its pairs of positive cost.
func (in *Instance) friends(meter *schedule.Meter) [][]vertex {
	friends := make([][]vertex, in.n)
	var flat []vertex
	for u := range friends {
		start := len(flat)
		for v, c := range in.row(int32(u)) {
			if c > 0 {
				flat = append(flat, vertex(v))
			}
		}
		friends[u] = flat[start:]
		meter.Spend(2 * in.n)
	}
	return friends
}

// lightCost estimates the lower quartile of the sizes of the costs other than 0,
// or returns 1. It is the unit of temperatures and of step lengths.
func (in *Instance) lightCost() float64 {
	var sizes []int64
	for u := 0; u < in.n; u += 1 + in.n/lightRows {
		for _, c := range in.row(int32(u)) {
			if c != 0 {
				sizes = append(sizes, max(c, -c))
			}
		}
	}
	if len(sizes) == 0 {
		return 1
	}
	slices.Sort(sizes)
	return float64(sizes[len(sizes)/4])
}
