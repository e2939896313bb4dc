package proof

import (
	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/graph"
)

// A Tree records a depth-first search that finds no cover at or below a cost.
// The methods of a nil Tree record nothing and always succeed.
//
// A node gives Sum and Fix any number of times, and then either ends, by Refute,
// Exhausted or Conflict, or gives Assume and the steps of its two children.
type Tree struct {
	log     *Log
	steps   certificate.Steps
	charged int // the length of steps at the last call of Work
	broken  bool
}

// A Comparison says that a variable is at most Value, or if Above that it is
// greater. The variable counts the clusters of a vertex if both ends are that
// vertex, and otherwise is 1 if the ends share a cluster.
type Comparison struct {
	Ends  graph.Edge
	Above bool
	Value int
}

// Tree begins the record of a search.
func (l *Log) Tree() *Tree {
	if l == nil {
		return nil
	}
	return &Tree{log: l}
}

// Assume records a branch into the child of which c holds. The other child follows.
func (t *Tree) Assume(c Comparison) {
	if t != nil {
		t.compare("assume", c)
	}
}

// Sum records the multipliers of a program, from which the next calls of Fix follow
// with slack to spare. It reports false, and records nothing, if whole multipliers
// would lose that much.
func (t *Tree) Sum(program *relax.Program, slack float64) bool {
	if t == nil {
		return true
	}
	t.log.rounder.take(program.Stars, program.Wheels)
	scale, loss := t.log.rounder.choose(slack)
	if loss >= slack {
		return false
	}
	t.log.rounder.write(&t.steps, scale)
	return true
}

// Fix records that the last Sum rules out the values of which c does not hold.
func (t *Tree) Fix(c Comparison) {
	if t != nil {
		t.compare("fix", c)
	}
}

// Refute ends a node by multipliers whose Lagrangian passes the cost by slack. It can
// fail as Sum does.
func (t *Tree) Refute(program *relax.Program, slack float64) bool {
	if t == nil {
		return true
	}
	written := t.Sum(program, slack)
	if written {
		t.steps.Add("refuted")
	}
	return written
}

// Exhausted ends a node in which even the cheapest value of every variable costs too much.
func (t *Tree) Exhausted() {
	if t != nil {
		t.steps.Add("sum", 1)
		t.steps.Add("refuted")
	}
}

// Conflict ends a node in which some vertices, in increasing order, can have no clusters.
func (t *Tree) Conflict(vertices []int32) {
	if t == nil {
		return
	}
	if len(vertices) > certificate.MaxConflict {
		t.broken = true
	}
	t.steps.Begin("conflict")
	t.steps.Vertices(vertices)
}

func (t *Tree) compare(word string, c Comparison) {
	if c.Above {
		t.steps.Add(word+" >=", c.Value+1)
	} else {
		t.steps.Add(word+" <=", c.Value)
	}
	t.steps.Number(int(min(c.Ends.U, c.Ends.V)))
	if c.Ends.U != c.Ends.V {
		t.steps.Number(int(max(c.Ends.U, c.Ends.V)))
	}
}

// Work returns the steps of work that the record has taken since the last call.
func (t *Tree) Work() int {
	if t == nil {
		return 0
	}
	written := t.steps.Len() - t.charged
	t.charged = t.steps.Len()
	return stepsPerByte * written
}

// Abandoned reports whether the search cannot become a proof: its record is too
// long, or has a conflict that the checker does not take.
func (t *Tree) Abandoned() bool { return t != nil && (t.broken || t.steps.Len() > longestTree) }

// Commit makes a complete tree the log's proof, if its bound is the greater.
func (t *Tree) Commit(bound int) {
	if t != nil && bound > t.log.bound {
		t.log.bound = bound
		t.log.steps = t.steps
	}
}
