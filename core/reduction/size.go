package reduction

import (
	"cmp"
	"fmt"
	"math"
	"math/big"

	"example.com/cleave/core/graph"
)

// Limits bound the graph that a reduction makes. Zero stands for the most that
// a graph can hold.
type Limits struct{ Vertices, Edges int }

// A SizeError says how large an instance would have been.
type SizeError struct {
	Vertices, Edges, Budget *big.Int
}

func (e *SizeError) Error() string {
	return fmt.Sprintf("the result would have %d vertices, %d edges and a budget of %d", e.Vertices, e.Edges, e.Budget)
}

// Exceeds reports whether the graph is past the limits. If it is not past the
// zero Limits, then larger limits would do, unless the budget overflows an int.
func (e *SizeError) Exceeds(limits Limits) bool {
	return above(e.Vertices, min(cmp.Or(limits.Vertices, graph.MaxOrder), graph.MaxOrder)) ||
		above(e.Edges, min(cmp.Or(limits.Edges, graph.MaxSize), graph.MaxSize))
}

// A size describes an instance that is yet to be built.
type size struct {
	n, m, isolated, k *big.Int
	refuted           bool
}

// measure follows the formulas of the steps, in numbers that cannot overflow.
func measure(source Instance, target Problem) size {
	g := source.Graph
	one := number(1)
	s := size{
		n: number(g.Order()), m: number(g.Size()), isolated: number(g.Order() - g.NonIsolated()),
		k: number(source.Budget),
	}
	for problem := source.Problem; problem < target; problem++ {
		active := minus(s.n, s.isolated)
		switch problem {
		case NCC:
			added := plus(plus(s.m, s.m), one)
			isolated := number(0)
			if g.Order() == 0 {
				isolated = added
			}
			s = size{
				n: plus(s.n, added), m: plus(s.m, times(s.n, added)), isolated: isolated,
				k: minus(times(added, plus(plus(s.n, s.k), one)), one),
			}
		case SCC:
			s.k = minus(s.k, active)
			if s.k.Sign() < 0 {
				return size{refuted: true}
			}
		case CVS:
			copies := plus(s.k, one)
			k := times(s.k, copies)
			inside := new(big.Int).Rsh(k, 1)
			s = size{n: times(active, copies), m: plus(times(s.m, times(copies, copies)), times(active, inside)), k: k}
		}
	}
	return s
}

func (s size) within(limits Limits) error {
	err := &SizeError{Vertices: s.n, Edges: s.m, Budget: s.k}
	if !s.refuted && (err.Exceeds(limits) || above(s.k, math.MaxInt)) {
		return err
	}
	return nil
}

func number(n int) *big.Int        { return big.NewInt(int64(n)) }
func above(a *big.Int, n int) bool { return a.Cmp(number(n)) > 0 }
func plus(a, b *big.Int) *big.Int  { return new(big.Int).Add(a, b) }
func minus(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }
func times(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
