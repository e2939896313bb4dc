package exact

import (
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cevs/internal/weighted"
)

// A program is the relaxation as the search sees it, with one decision for each
// vertex: the number of its clusters. That stands for two of the relaxation's
// variables, being 1 plus the vertex's splits, less 1 if it is alone.
type program struct {
	*relax.Program
	g weighted.Graph
}

func (p program) isVertex(j relax.Variable) bool { return int(j) < p.g.Order() }

// decisions yields the variables of the vertices, and then those of the pairs.
func (p program) decisions(yield func(relax.Variable) bool) {
	for j := range p.Variables() {
		ends := p.Ends(j)
		if (p.isVertex(j) || ends.U != ends.V) && !yield(j) {
			return
		}
	}
}

// estimate returns the value of a decision in the relaxation's present solution.
func (p program) estimate(j relax.Variable) float64 {
	if !p.isVertex(j) {
		return p.Value(j)
	}
	clusters := 1 + p.Value(j)
	if alone, exists := p.Alone(j); exists {
		clusters -= p.Value(alone)
	}
	return clusters
}

// domain returns the least and the greatest value allowed for a decision.
func (p program) domain(j relax.Variable) (low, high int) {
	low, high = p.Range(j)
	if !p.isVertex(j) {
		return low, high
	}
	alone, exists := p.Alone(j)
	if !exists || low > 0 {
		return low + 1, high + 1
	}
	must, may := p.Range(alone)
	if must == 1 {
		return 0, 0
	}
	return 1 - may, high + 1
}

// take confines a decision to a branch, until Undo.
func (p program) take(b branch) {
	low, high := p.domain(b.variable)
	if b.up {
		p.confine(b.variable, b.at+1, high)
	} else {
		p.confine(b.variable, low, b.at)
	}
}

// confine narrows the domain of a decision, until Undo.
func (p program) confine(j relax.Variable, low, high int) {
	if !p.isVertex(j) {
		p.narrow(j, low, high)
		return
	}
	p.narrow(j, max(0, low-1), max(0, high-1))
	if alone, exists := p.Alone(j); exists {
		p.narrow(alone, max(0, 1-high), max(0, 1-low))
	}
}

func (p program) narrow(j relax.Variable, low, high int) {
	if oldLow, oldHigh := p.Range(j); low != oldLow || high != oldHigh {
		p.Restrict(j, low, high)
	}
}

// tighten is Tighten, after which the two variables of each vertex are brought into
// agreement: one that is alone has no splits, and one with splits is not alone.
func (p program) tighten(slack float64) {
	p.Tighten(slack)
	if p.g.Costs.Member == 0 {
		return
	}
	for v := range int32(p.g.Order()) {
		low, high := p.domain(v)
		p.confine(v, low, high)
	}
}

// price returns what a decision adds to the cost at some value, up to a constant.
func (p program) price(j relax.Variable, value int) float64 {
	if p.isVertex(j) {
		return float64(p.g.VertexCost(j, value))
	}
	return p.Cost(j) * float64(value)
}
