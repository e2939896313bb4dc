package frame

import (
	"strconv"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// Check tests whether sets are a valid solution of a problem of cliques or clusters.
// The checker that it returns holds the faults, and can work out the cost.
func Check(doc *formats.Document, problem result.Problem, sets cover.Family) *check.Checker {
	c := check.New(doc.Graph, sets, func(v int32) string { return strconv.Quote(doc.Names.At(v)) })
	if problem.Definition().Shape == result.Cliques {
		c.Cliques()
	}
	RequireCover(c, problem)
	return c
}

// RequireCover tests what must lie in a set, and in how many.
func RequireCover(c *check.Checker, problem result.Problem) {
	definition := problem.Definition()
	if definition.CoversEdges {
		c.CoverEdges()
	}
	if definition.CoversVertices {
		c.CoverVertices()
	}
	if definition.Disjoint {
		c.Disjoint()
	}
}

// Renumber returns a copy of sets in which each member v has become number[v].
func Renumber(sets cover.Family, number []int32) cover.Family {
	renumbered := make(cover.Family, len(sets))
	for i, set := range sets {
		renumbered[i] = make([]int32, len(set))
		for j, v := range set {
			renumbered[i][j] = number[v]
		}
	}
	return renumbered
}
