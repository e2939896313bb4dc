package pricing

import (
	"iter"
	"slices"
)

// Bonds yields the bonds on which List has relied: each group, in which every member has
// an edge of the bond to an earlier one, and the other vertices of its closure.
func (p *Pricer) Bonds() iter.Seq2[[]int32, []int32] {
	return func(yield func(group, others []int32) bool) {
		for v, bonds := range p.bonds {
			for _, b := range bonds {
				if b.closure[0] != int32(v) {
					continue
				}
				others := slices.DeleteFunc(slices.Clone(b.closure), func(w int32) bool { return slices.Contains(b.group, w) })
				if !yield(b.group, others) {
					return
				}
			}
		}
	}
}
