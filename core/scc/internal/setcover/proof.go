package setcover

import (
	"math"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/internal/lp"
)

// A Proof records why a search finds nothing cheaper, as the steps assume, sum, cut and refuted
// of package certificate. A column's ID is its variable. A nil Proof records nothing.
//
// Each part, and each first side of a branching, is a scope: the steps that refute one assumption.
// A scope is dropped if the search finds a solution in it. The exception is a part whose optimum is
// found. Its steps were taken under a higher limit, so they hold as well under one less than the
// optimum, and refute that. This is why an assumption is written only when its scope ends.
type Proof struct {
	// Steps refute that the problem has a solution that costs less than Bound. They are
	// set when Minimize returns, and Bound stays 0 if they grew too long.
	Steps certificate.Steps
	Bound int

	scopes  []scope
	rows    int32 // the number of the next row
	written int   // bytes, in the scopes around the last
	tooLong bool
}

type scope struct {
	steps     certificate.Steps
	first     int32   // the row of the assumption
	objective int32   // the row that limits the cost
	lemmas    []int32 // rows that bound the costs of the parts
	refuted   bool
}

// NewProof returns the record for a problem whose rows have numbers below the given count.
func NewProof(rows int) *Proof { return &Proof{rows: int32(rows)} }

func (f *Proof) top() *scope { return &f.scopes[len(f.scopes)-1] }

// open begins a scope, whose assumption may be a new limit on the cost.
func (f *Proof) open(limitsCost bool) {
	next := scope{first: f.rows, objective: f.rows}
	if len(f.scopes) > 0 {
		f.written += f.top().steps.Len()
	}
	if !limitsCost {
		next.objective = f.top().objective
	}
	f.scopes = append(f.scopes, next)
	f.rows++
}

// drop ends the last scope, and returns it.
func (f *Proof) drop() scope {
	last := *f.top()
	f.scopes = f.scopes[:len(f.scopes)-1]
	f.rows = last.first
	if len(f.scopes) > 0 {
		f.written -= f.top().steps.Len()
	}
	return last
}

// begin starts a line in the last scope.
func (f *Proof) begin(word string) *certificate.Steps {
	steps := &f.top().steps
	f.tooLong = f.tooLong || f.written+steps.Len() > longestProof
	if f.tooLong {
		steps.Truncate(0)
	}
	steps.Begin(word)
	return steps
}

// conclude ends the last scope with its contradiction, and returns its steps. Unless a
// relaxation was pruned, the taken columns and the parts together pass the limit.
func (f *Proof) conclude() certificate.Steps {
	if last := f.top(); !last.refuted {
		steps := f.begin("sum")
		for _, row := range append(last.lemmas, last.objective) {
			steps.Number(int(row))
			steps.Number(1)
		}
	}
	f.begin("refuted")
	return f.drop().steps
}

// refute ends the last scope, which assumed that Σ factor·column ≥ least.
func (f *Proof) refute(least int, columns []term) {
	body := f.conclude()
	steps := f.begin("assume")
	steps.Number(least)
	for _, t := range columns {
		steps.Number(int(t.id))
		steps.Number(int(t.factor))
	}
	steps.Append(body)
	f.rows++
}

// A term is a column in an assumption.
type term struct{ id, factor int32 }

// refuteCost ends the last scope, which assumed that p costs less than bound.
func (f *Proof) refuteCost(p *Problem, bound int) {
	columns := make([]term, len(p.Columns))
	for j, c := range p.Columns {
		columns[j] = term{c.ID, -c.Cost}
	}
	f.refute(1-bound, columns)
	f.top().lemmas = append(f.top().lemmas, f.rows-1)
}

// roundPrices makes the prices of p those that a proof can state.
func (f *Proof) roundPrices(p *Problem) {
	if f == nil {
		return
	}
	for i := range p.Rows {
		p.Rows[i].Price = math.Round(p.Rows[i].Price*proofScale) / proofScale
	}
}

// sumPrices adds up the limit on the cost and the rows of p at their prices. That shows the
// Lagrangian bound, and fixes columns by their reduced costs. If pruned, it is a contradiction.
func (f *Proof) sumPrices(p *Problem, pruned bool) {
	if f == nil {
		return
	}
	steps := f.begin("sum")
	steps.Number(int(f.top().objective))
	steps.Number(proofScale)
	for _, row := range p.Rows {
		if row.Price != 0 {
			steps.Number(int(row.Number))
			steps.Number(int(math.Abs(row.Price) * proofScale))
		}
	}
	f.top().refuted = f.top().refuted || pruned
}

// propagate notes that a row by itself fixes its columns, or cannot hold.
func (f *Proof) propagate(row *Row) {
	if f != nil {
		steps := f.begin("sum")
		steps.Number(int(row.Number))
		steps.Number(1)
	}
}

// derive numbers some cuts of p.
func (f *Proof) derive(p *Problem, cuts []addition) {
	if f == nil {
		return
	}
	for k, cut := range cuts {
		steps := f.begin("cut")
		steps.Number(2)
		for _, i := range cut.halved {
			steps.Number(int(p.Rows[i].Number))
			steps.Number(1)
		}
		for _, j := range cut.roundedDown {
			steps.Number(-1 - int(p.Columns[j].ID))
			steps.Number(1)
		}
		cuts[k].Number = f.rows
		f.rows++
	}
}

// boundParts states the Lagrangian bounds of parts that the search has not reached.
func (f *Proof) boundParts(parts []*Problem, bounds []int) {
	if f == nil {
		return
	}
	for k, part := range parts {
		f.open(true)
		f.sumPrices(part, true)
		f.refuteCost(part, bounds[k])
	}
}

// provenBound returns what a minimisation has shown that no solution costs less than.
func provenBound(choice Choice, found bool, goal Goal) int {
	if found {
		return choice.Cost
	}
	return goal.Limit() + 1
}

// Prove is Minimize, and records the proof. The problem must have no lazy constraints.
func (s *Solver) Prove(p *Problem, goal Goal, proof *Proof) (Choice, bool) {
	s.proof = proof
	proof.open(true)
	proof.roundPrices(p)
	proof.sumPrices(p, false)
	choice, found := s.Minimize(p, goal)
	proof.Steps = proof.conclude()
	if !proof.tooLong {
		proof.Bound = provenBound(choice, found, goal)
	}
	return choice, found
}

// minimizePart is minimize in a scope of its own.
func (s *Solver) minimizePart(p *Problem, goal Goal) (Choice, bool) {
	if s.proof == nil {
		return s.minimize(p, goal)
	}
	s.proof.open(true)
	choice, found := s.minimize(p, goal)
	s.proof.refuteCost(p, provenBound(choice, found, goal))
	return choice, found
}

// decideTarget is decide in a scope of its own. If again, its lemma replaces the weaker one before.
func (s *Solver) decideTarget(p *Problem, target int, again bool) (Choice, bool) {
	if s.proof == nil {
		return s.decide(p, target)
	}
	s.proof.open(true)
	choice, found := s.decide(p, target)
	if found {
		s.proof.drop()
		return choice, true
	}
	s.proof.refuteCost(p, target+1)
	if around := s.proof.top(); again {
		around.lemmas = around.lemmas[1:]
	}
	return Choice{}, false
}

// decideSide is decide for a side of a branching, which is its last row. The first side is
// assumed, and the second is what remains of that assumption once it is refuted.
func (s *Solver) decideSide(side *Problem, target int, first bool) (Choice, bool) {
	if s.proof == nil {
		return s.decide(side, target)
	}
	if first {
		s.proof.open(false)
	}
	last := int32(len(side.Rows) - 1)
	side.Rows[last].Number = s.proof.rows - 1
	if !first {
		return s.decide(side, target)
	}
	sign, count := int32(1), side.Rows[last].Count
	if side.Rows[last].Sense == lp.AtMost {
		sign = -1
	}
	var columns []term
	for _, c := range side.Columns {
		if c.Rows[len(c.Rows)-1] == last {
			columns = append(columns, term{c.ID, sign})
		}
	}
	choice, found := s.decide(side, target)
	if found {
		s.proof.drop()
	} else {
		s.proof.refute(int(sign*count), columns)
	}
	return choice, found
}
