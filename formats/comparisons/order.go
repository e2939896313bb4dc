package comparisons

import (
	"math"
	"slices"
)

// Leads holds by how much the lower-numbered treatment of a pair is the higher,
// for the pairs of which a table says so.
type leads map[[2]int]float64

// rank notes in p which of each two treatments is the higher, or else why the
// table's leads cannot be trusted to say.
func (d *draft) rank(p *Panel, index map[string]int) {
	p.OrderDoubt = d.doubt
	if d.doubt != "" {
		return
	}
	n := len(p.Treatments)
	known, consistent := d.leads(index)
	if len(known) == 0 {
		return
	}
	var heights []float64
	if d.additive {
		heights = known.heights(n)
	}
	switch {
	case !consistent || d.oneSigned() && heights != nil && !known.addUp(heights):
		p.OrderDoubt = "the differences do not add up, and may be absolute values"
		return
	case len(known) < n*(n-1)/2 && heights == nil:
		p.OrderDoubt = "some pairs have no difference"
		return
	}
	p.above = make([]bool, n*n)
	for u := range n {
		for v := u + 1; v < n; v++ {
			lead, ok := known[[2]int{u, v}]
			if !ok {
				lead = heights[u] - heights[v]
			}
			p.above[u*n+v] = lead > 0
			p.above[v*n+u] = lead < 0
		}
	}
}

// leads collects the leads, and reports whether a pair that is given both ways
// round always has opposite signs.
func (d *draft) leads(index map[string]int) (known leads, consistent bool) {
	known = leads{}
	consistent = true
	for _, c := range d.comparisons {
		u, hasU := index[c.pair[0]]
		v, hasV := index[c.pair[1]]
		if !hasU || !hasV || math.IsNaN(c.lead) {
			continue
		}
		at := [2]int{min(u, v), max(u, v)}
		lead := c.lead
		if u > v {
			lead = -lead
		}
		consistent = consistent && !(known[at]*lead < 0)
		known[at] = lead
	}
	return known, consistent
}

// oneSigned reports whether all leads as written have the same sign.
func (d *draft) oneSigned() bool {
	return !slices.ContainsFunc(d.comparisons, func(c comparison) bool { return c.lead < 0 }) ||
		!slices.ContainsFunc(d.comparisons, func(c comparison) bool { return c.lead > 0 })
}

// heights returns each treatment's mean less that of the first, by a breadth-first
// search along the known differences, or nil if they do not reach all.
func (known leads) heights(n int) []float64 {
	heights := make([]float64, n)
	reached := make([]bool, n)
	reached[0] = true
	queue := []int{0}
	for next := 0; next < len(queue) && len(queue) < n; next++ {
		u := queue[next]
		for v := range n {
			lead, ok := known[[2]int{min(u, v), max(u, v)}]
			if !ok || reached[v] {
				continue
			}
			if u > v {
				lead = -lead
			}
			heights[v] = heights[u] - lead
			reached[v] = true
			queue = append(queue, v)
		}
	}
	if len(queue) < n {
		return nil
	}
	return heights
}

// addUp reports whether the leads are about the differences of the heights.
func (known leads) addUp(heights []float64) bool {
	largest, worst := 0.0, 0.0
	for at, lead := range known {
		largest = max(largest, math.Abs(lead))
		worst = max(worst, math.Abs(lead-(heights[at[0]]-heights[at[1]])))
	}
	return !(worst > additiveSlack*largest)
}
