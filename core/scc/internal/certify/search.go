package certify

import (
	"slices"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/model"
	"example.com/cleave/core/scc/internal/pricing"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/setcover"
)

// A Search is a branch and cut over the cliques that some prices leave possible.
type Search struct {
	piece   *Piece
	prices  fractions
	cliques cover.Family
	proof   *setcover.Proof
}

// List prepares a search for the covers that cost at most limit. It returns nil
// if their cliques hold more than room pairs.
func (p *Piece) List(limit, room int, meter *schedule.Meter) *Search {
	if p.lister == nil {
		listed := *p.in
		if p.in.CountsOnly() { // the checker wants maximal cliques whole, with the members that cover nothing
			listed.Open = slices.Repeat([]bool{true}, p.in.Size())
		}
		p.lister = pricing.New(&listed, meter)
	}
	cliques, ok := p.lister.List(p.master.Best, float64(limit)-p.master.Bound, room)
	if !ok {
		return nil
	}
	// At prices that are worth no less than the bound, no other clique becomes possible.
	prices := p.coarsest(p.master.Best, func(worth, scale int) bool { return float64(worth) >= p.master.Bound*float64(scale) })
	return &Search{piece: p, prices: prices, cliques: cliques}
}

// Run returns a cheapest cover, or false if none is within the goal's limit. Once it
// has returned, the piece's bound says so, unless the proof grew too long.
func (s *Search) Run(relaxed *relax.Solution, goal setcover.Goal, meter *schedule.Meter) (best cover.Family, found bool) {
	p := s.piece
	problem := model.Cliques(p.in, s.cliques, relaxed, p.master.Best, meter)
	// The rows that ask for anything are the lines edge and valency, in their order.
	demands := 0
	for i := range problem.Rows {
		if row := &problem.Rows[i]; row.Count > 0 {
			row.Number = int32(demands)
			demands++
		}
	}
	s.proof = setcover.NewProof(demands)
	choice, found := setcover.NewSolver(s.cliques, p.in.Order(), relaxed.Typical, meter).Prove(problem, goal, s.proof)
	if s.proof.Bound > p.Bound() {
		p.searched = s
	}
	for _, id := range choice.IDs {
		best = append(best, slices.Clone(s.cliques[id])) // a cover is renamed in place
	}
	return best, found
}

func (s *Search) write(steps *certificate.Steps) {
	for group, others := range s.piece.lister.Bonds() {
		steps.Add("bond", len(group))
		steps.Vertices(group)
		steps.Vertices(others)
	}
	for _, clique := range s.cliques {
		steps.Begin("clique")
		steps.Vertices(clique)
	}
	steps.Append(s.proof.Steps)
}
