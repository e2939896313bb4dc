package result

import "slices"

// A Problem names the question that a result answers.
type Problem string

// The problems, as the attribute "problem" spells them.
const (
	SCC      Problem = "scc"      // cliques that cover the edges, by total size
	CVS      Problem = "cvs"      // the same, by vertex splits
	NCC      Problem = "ncc"      // cliques that cover the vertices, by number
	ECC      Problem = "ecc"      // cliques that cover the edges, by number
	CEVS     Problem = "cevs"     // overlapping clusters, by additions, deletions and splits
	CE       Problem = "ce"       // disjoint clusters, by additions and deletions
	Packing  Problem = "packing"  // induced paths or stars, each with its centre first
	Critical Problem = "critical" // critical cliques
)

// A Shape is what each set of a solution must be.
type Shape int

// The shapes.
const (
	Cliques         Shape = iota + 1
	AnySets               // edges are added and deleted to make them cliques
	Stars                 // induced, with the centre first
	CriticalCliques       // the classes of equal closed neighbourhoods
)

// A Measure is what the cost of a solution counts.
type Measure int

// The measures. A problem with none has no cost.
const (
	TotalSize     Measure = iota + 1 // the members of all sets
	SplitCount                       // for each vertex, its sets after the first
	SetCount                         // the sets
	Modifications                    // additions, deletions and splits
	SpareLeaves                      // for each star, its leaves after the first
)

// A Definition holds the properties of a problem.
type Definition struct {
	Problem Problem
	Title   string
	Shape   Shape
	Measure Measure
	// CoversEdges and CoversVertices say what must lie in a set.
	CoversEdges, CoversVertices bool
	// Disjoint forbids a vertex to be in two sets.
	Disjoint bool
	// CountsSplits is true if the splits are a part of the cost.
	CountsSplits bool
	// Maximises is true if more is better, so that the bound is an upper one.
	Maximises bool
}

var definitions = [...]Definition{
	{Problem: SCC, Title: "Sigma Clique Cover", Shape: Cliques, Measure: TotalSize, CoversEdges: true, CountsSplits: true},
	{Problem: CVS, Title: "Cluster Vertex Splitting", Shape: Cliques, Measure: SplitCount, CoversEdges: true, CountsSplits: true},
	{Problem: NCC, Title: "Node Clique Cover", Shape: Cliques, Measure: SetCount, CoversVertices: true},
	{Problem: ECC, Title: "Edge Clique Cover", Shape: Cliques, Measure: SetCount, CoversEdges: true},
	{
		Problem: CEVS, Title: "Cluster Editing with Vertex Splitting", Shape: AnySets, Measure: Modifications,
		CoversVertices: true, CountsSplits: true,
	},
	{Problem: CE, Title: "Cluster Editing", Shape: AnySets, Measure: Modifications, CoversVertices: true, Disjoint: true},
	{Problem: Packing, Title: "Packing", Shape: Stars, Measure: SpareLeaves, Maximises: true},
	{Problem: Critical, Title: "Critical cliques", Shape: CriticalCliques, CoversVertices: true, Disjoint: true},
}

// Problems returns every problem.
func Problems() []Problem {
	problems := make([]Problem, len(definitions))
	for i, d := range definitions {
		problems[i] = d.Problem
	}
	return problems
}

// Definition returns the properties of p. They are all zero if p is not known.
func (p Problem) Definition() Definition {
	i := slices.IndexFunc(definitions[:], func(d Definition) bool { return d.Problem == p })
	if i < 0 {
		return Definition{}
	}
	return definitions[i]
}

// Known reports whether p is one of [Problems].
func (p Problem) Known() bool { return p.Definition().Shape != 0 }

// Edits reports whether a solution may add and delete edges.
func (p Problem) Edits() bool { return p.Definition().Shape == AnySets }

// Modifies reports whether a solution of p turns the graph into a cluster graph
// by additions, deletions and splits.
func (p Problem) Modifies() bool { return p.Definition().CoversEdges || p.Edits() }

// CliqueCost returns the cost of a solution of a problem whose shape is Cliques,
// from its number of sets, their total size and its splits.
func (p Problem) CliqueCost(sets, size, splits int) int {
	switch p.Definition().Measure {
	case TotalSize:
		return size
	case SplitCount:
		return splits
	}
	return sets
}
