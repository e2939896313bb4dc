package check

import (
	"math"
	"math/bits"

	"example.com/cleave/core/cost"
)

// A Bill counts the modifications that some clusters stand for, and gives their cost.
type Bill struct {
	// Additions includes the pairs of negative weight that lie in a set, and
	// Deletions leaves out those that lie in none.
	Additions, Deletions int
	// Splits and Members count only sets of two or more.
	Splits, Members int
	// Cost is in the units of the model. If it would overflow, it is math.MaxInt.
	Cost int
}

// Charge adds count times price to the cost. Neither may be negative.
func (b *Bill) Charge(count, price int) {
	high, low := bits.Mul(uint(count), uint(price))
	if high != 0 || low > uint(math.MaxInt-b.Cost) {
		b.Cost = math.MaxInt
		return
	}
	b.Cost += int(low)
}

// Bill works out what the sets cost as clusters under a model. It reads the fields
// of the model, and uses none of the methods that the solvers do.
func (c *Checker) Bill(m *cost.Model) Bill {
	var b Bill
	b.Additions, _ = c.Edits()
	b.Charge(b.Additions, m.Add)
	for i, e := range c.g.Edges() {
		weight := m.Delete
		if m.Weights != nil {
			weight = m.Weights[i]
		}
		together := c.together(e.U, e.V)
		switch {
		case weight >= 0 && !together:
			b.Deletions++
			b.Charge(1, weight)
		case weight < 0 && together:
			b.Additions++
			b.Charge(1, -weight)
		}
	}
	for _, sets := range c.holds {
		clusters := 0
		for _, set := range sets {
			if len(c.sets[set]) > 1 {
				clusters++
			}
		}
		b.Members += clusters
		b.Splits += max(clusters-1, 0)
	}
	b.Charge(b.Splits, m.Split)
	b.Charge(b.Members, m.Member)
	return b
}
