// Package proof writes down why a piece's lower bound holds, as the steps of a
// certificate. See cleave-certificates(5) for their meaning.
//
// A proof is either one sum of stars or a whole search tree. Only the strongest
// that is complete is kept, so a piece has a proof whenever its lanes are suspended.
package proof

import (
	"iter"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cevs/internal/weighted"
)

// A Log holds the best proof of one piece. Only one lane may use it in a round.
type Log struct {
	g       weighted.Graph
	grain   int
	bound   int
	steps   certificate.Steps
	rounder rounder
}

// New returns the log of g, with the bound 0.
func New(g weighted.Graph) *Log { return &Log{g: g, grain: g.Grain(), rounder: newRounder(g)} }

// Bound returns the bound that the log proves.
func (l *Log) Bound() int { return l.bound }

// Root offers stars whose Lagrangian, with no variable restricted, is at least
// value. They become the proof if they raise the bound. Root returns the steps of
// work that it took.
func (l *Log) Root(stars iter.Seq[relax.Star], value float64) (work int) {
	bound := weighted.RoundUp(value, l.grain)
	if bound <= l.bound {
		return 0
	}
	slack := value - float64(bound-l.grain)
	l.rounder.take(stars, nil)
	scale, loss := l.rounder.choose(slack)
	if loss >= slack {
		bound = weighted.RoundUp(value-loss, l.grain)
	}
	if bound <= l.bound {
		return 0
	}
	l.bound = bound
	l.steps.Truncate(0)
	l.rounder.write(&l.steps, scale)
	l.steps.Add("refuted")
	return stepsPerByte * l.steps.Len()
}

// Write appends the piece and its proof to a certificate's steps. The piece's
// vertex v stands for the vertices twins(v) of the certificate's graph.
func (l *Log) Write(steps *certificate.Steps, twins func(v int32) []int32) {
	if l.bound == 0 {
		return
	}
	steps.Begin("piece")
	for v := range int32(l.g.Order()) {
		steps.Vertices(twins(v)[:1])
	}
	for v := range int32(l.g.Order()) {
		if others := twins(v)[1:]; len(others) > 0 {
			steps.Add("twins", int(v))
			steps.Vertices(others)
		}
	}
	steps.Add("bound", l.bound)
	steps.Append(l.steps)
}
