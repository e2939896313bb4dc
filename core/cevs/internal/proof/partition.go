package proof

import (
	"slices"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs/internal/editing"
)

// Partitions makes a sum of 2-partition inequalities the proof, if its bound is
// the greater. Those with one centre are written as stars, which come first.
func (l *Log) Partitions(sum editing.Sum) {
	if sum.Bound <= l.bound {
		return
	}
	var others certificate.Steps
	l.bound = sum.Bound
	l.steps.Truncate(0)
	l.steps.Add("sum", sum.Scale)
	sum.Each(func(multiplier int, centres, leaves []int32) {
		if len(centres) == 1 {
			slices.Sort(leaves)
			l.steps.Add("star", multiplier, int(centres[0]))
			l.steps.Vertices(leaves)
			return
		}
		others.Add("partition", multiplier, len(centres))
		others.Vertices(centres)
		others.Vertices(leaves)
	})
	l.steps.Append(others)
	l.steps.Add("refuted")
}
