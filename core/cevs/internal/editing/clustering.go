package editing

import (
	"slices"

	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/internal/unionfind"
)

// A clustering is a partition under local search, in which the gain of moving a
// vertex is known at once and the move takes linear time.
type clustering struct {
	in     *Instance
	meter  *schedule.Meter
	labels Partition
	cost   int64
	sizes  []int32
	vacant []int32 // the labels of no vertex
	ties   []int64 // n rows of n: the sum of each cluster's costs with each vertex
}

// reset starts from a partition of an instance without forbidden pairs.
func (c *clustering) reset(in *Instance, labels Partition) {
	c.in = in
	c.labels = singletons(in.n)
	c.cost = in.apart
	c.sizes = slices.Repeat([]int32{1}, in.n)
	c.vacant = c.vacant[:0]
	c.ties = append(c.ties[:0], in.cost...)
	first := slices.Repeat([]int32{-1}, in.n)
	for v, label := range labels {
		if first[label] < 0 {
			first[label] = int32(v)
		} else {
			c.move(int32(v), first[label])
		}
	}
	c.meter.Spend(len(c.ties) / 2)
}

func (c *clustering) tie(label, v int32) int64 { return c.ties[int(label)*c.in.n+int(v)] }

// move puts v in another cluster, which may be the last of the vacant ones.
func (c *clustering) move(v, to int32) {
	from, n := c.labels[v], c.in.n
	c.cost += c.tie(from, v) - c.tie(to, v)
	c.labels[v] = to
	if c.sizes[to] == 0 {
		c.vacant = c.vacant[:len(c.vacant)-1]
	}
	c.sizes[to]++
	c.sizes[from]--
	if c.sizes[from] == 0 {
		c.vacant = append(c.vacant, from)
	}
	left, entered := c.ties[int(from)*n:][:n], c.ties[int(to)*n:][:n]
	for w, cost := range c.in.row(v) {
		left[w] -= cost
		entered[w] += cost
	}
	c.meter.Spend(20 + n)
}

// descend moves single vertices and merges clusters for as long as that gains.
func (c *clustering) descend() {
	for before := c.cost + 1; c.cost < before; {
		before = c.cost
		for v := range int32(c.in.n) {
			c.moveToBest(v)
		}
		for label := range int32(c.in.n) {
			if c.sizes[label] > 1 {
				c.absorbBest(label)
			}
		}
	}
}

func (c *clustering) moveToBest(v int32) {
	best := c.labels[v]
	if c.tie(best, v) < 0 {
		best = c.vacant[len(c.vacant)-1]
	}
	for label, size := range c.sizes {
		if size > 0 && c.tie(int32(label), v) > c.tie(best, v) {
			best = int32(label)
		}
	}
	if best != c.labels[v] {
		c.move(v, best)
	}
	c.meter.Spend(2 * c.in.n)
}

// absorbBest merges into a cluster the one that gains most, if one gains.
func (c *clustering) absorbBest(label int32) {
	gains := make([]int64, c.in.n)
	for v, other := range c.labels {
		if other != label {
			gains[other] += c.tie(label, int32(v))
		}
	}
	c.meter.Spend(5 * c.in.n)
	gain := slices.Max(gains)
	if gain <= 0 {
		return
	}
	best := int32(slices.Index(gains, gain))
	for v, other := range c.labels {
		if other == best {
			c.move(int32(v), label)
		}
	}
}

func (c *clustering) solution() Solution { return Solution{slices.Clone(c.labels), c.cost} }

// cross returns a solution that costs no more than a or b. The clusters of both
// join the vertices into regions, and each region takes the clusters of the one
// that is cheaper there, or of a if they tie.
func (in *Instance) cross(a, b Solution) Solution {
	regions := unionfind.New(in.n)
	leastA, leastB := a.Labels.leastMembers(), b.Labels.leastMembers()
	for v := range int32(in.n) {
		regions.Union(v, leastA[v])
		regions.Union(v, leastB[v])
	}
	lead := make([]int64, in.n) // by region: what b saves over a
	for u := range int32(in.n) {
		region := regions.Find(u)
		for v, c := range in.row(u)[:u] {
			if leastA[v] == leastA[u] {
				lead[region] -= c
			}
			if leastB[v] == leastB[u] {
				lead[region] += c
			}
		}
	}
	child := Solution{leastA, a.Cost}
	for v := range int32(in.n) {
		child.Cost -= max(lead[v], 0)
		if lead[regions.Find(v)] > 0 {
			child.Labels[v] = leastB[v]
		}
	}
	return child
}

// leastMembers returns the partition with each cluster labelled by its least member.
func (p Partition) leastMembers() Partition {
	least := make(Partition, len(p))
	first := slices.Repeat([]int32{-1}, len(p))
	for v, label := range p {
		if first[label] < 0 {
			first[label] = int32(v)
		}
		least[v] = first[label]
	}
	return least
}
