package certificate

import "slices"

// A variable of a clustering has u ≤ v. For a vertex, u = v, it counts the clusters
// that hold it. For a pair it is 1 if some cluster holds both, and otherwise 0.
type variable struct{ u, v int32 }

// A span is the values from low to high. It is never empty.
type span struct{ low, high int64 }

// A limit confines a variable to a span.
type limit struct {
	variable
	span
}

// An assumption is a branch that has yet to be refuted.
type assumption struct {
	otherwise limit
	trail     int // its length before the branch
}

// refuteBelow reads a search which shows that no solution costs less than bound.
//
// Suppose that one does. Among the cheapest, take one with the fewest memberships.
// Every step keeps this solution within the limits, unless an open assumption is
// false of it. So a contradiction refutes the latest assumption, or if there is
// none the supposition.
func (c *clustering) refuteBelow(bound int64) {
	most := c.mul(c.grain, ceilDiv(bound, c.grain)-1) // that the solution costs
	for {
		switch {
		case c.accept("assume"):
			holds, otherwise := c.comparison()
			c.assumed = append(c.assumed, assumption{otherwise, len(c.trail)})
			c.narrow(holds)
			continue
		case c.accept("conflict"):
			c.conflict()
		default:
			if !c.refutedBySum(most) {
				continue
			}
		}
		if len(c.assumed) == 0 {
			return
		}
		c.backtrack()
	}
}

// refutedBySum reads a sum of stars, then the limits that follow from it, and
// reports whether it ends in a contradiction.
func (c *clustering) refutedBySum(most int64) bool {
	s := c.sum()
	slack := c.mul(most, s.scale) - s.lagrangian()
	for c.accept("fix") {
		holds, otherwise := c.comparison()
		s.spread(holds.variable)
		if s.least(otherwise)-s.least(limit{holds.variable, c.spanOf(holds.variable)}) <= slack {
			c.refuse("the stars do not rule out the other values")
		}
		c.narrow(holds)
	}
	if !c.accept("refuted") {
		return false
	}
	if slack >= 0 {
		c.refuse("the stars do not rule out the cost %d", most)
	}
	return true
}

// backtrack replaces the latest assumption, and all that came after, by its opposite.
func (c *clustering) backtrack() {
	last := c.assumed[len(c.assumed)-1]
	c.assumed = c.assumed[:len(c.assumed)-1]
	for _, u := range c.trail[last.trail:] {
		c.limits[u] = c.limits[u][:len(c.limits[u])-1]
	}
	c.trail = c.trail[:last.trail]
	c.narrow(last.otherwise)
}

// comparison reads "<= k" or ">= k" and a vertex or a pair. It divides the
// variable's span into the values of which that holds, and the others.
func (c *clustering) comparison() (holds, otherwise limit) {
	sign := string(c.field())
	if sign != "<=" && sign != ">=" {
		c.malformed("expected <= or >=, found %.20q", sign)
	}
	k := c.between(0, largest, "value")
	if sign == ">=" {
		k--
	}
	u := c.index(c.g.Order(), "vertex")
	x := variable{u, u}
	if c.more() {
		x.v = int32(c.between(int64(u)+1, int64(c.g.Order())-1, "second vertex"))
	}
	all := c.spanOf(x)
	if k < all.low || k >= all.high {
		c.refuse("the comparison is decided already: the value is from %d to %d", all.low, all.high)
	}
	lower := limit{x, span{all.low, k}}
	upper := limit{x, span{k + 1, all.high}}
	if sign == "<=" {
		return lower, upper
	}
	return upper, lower
}

func (c *clustering) narrow(l limit) {
	c.limits[l.u] = append(c.limits[l.u], l)
	c.trail = append(c.trail, l.u)
}

// spanOf returns the values that x may still have.
//
// A vertex starts with at most as many clusters as edges. For if a cluster were
// not the only one to hold any of its edges, it could leave that one at no cost.
func (c *clustering) spanOf(x variable) span {
	c.tick()
	for _, l := range slices.Backward(c.limits[x.u]) {
		if l.v == x.v {
			return l.span
		}
	}
	if x.u == x.v && c.split {
		return span{0, int64(max(1, c.g.Degree(x.u)))}
	}
	return span{0, 1}
}
