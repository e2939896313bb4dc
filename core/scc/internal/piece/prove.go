package piece

import (
	"math"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/setcover"
)

// A prover is the proving lane. It is the goal of its exact searches, which
// look at covers that cost at most ceiling.
type prover struct {
	*knowledge
	in      *instance.Instance
	meter   *schedule.Meter
	master  *relax.Master
	ceiling int
	tooHigh int // a ceiling for which there are too many cliques at the present prices
	idle    int
}

func (j *Job) prove(meter *schedule.Meter) {
	p := prover{knowledge: &j.proving, in: j.in, meter: meter, ceiling: math.MaxInt - 1}
	j.floors.Raise(j.in, meter)
	p.Raise(j.floors.Bound(j.in))
	// log 1, "floors", p.bound, "cost", p.cost, j.in.Order(), j.in.OpenEdges()
	p.master = relax.New(j.in, relax.FromCover(j.in, j.floors.Vertex, p.cover), meter)
	for patience := 1.0; ; patience *= 4 {
		p.converge(patience)
		for exact > 0 && p.deepen() {
		}
	}
}

// deepen tries an exact search, and reports whether it could be made. Listing
// the cliques for the whole gap saves doing it again, but a part may be all that fits.
func (p *prover) deepen() bool {
	if p.tooHigh == math.MaxInt/2 && p.search(p.cost-1) {
		return true
	}
	// Below the relaxation's optimum, better prices are the cheaper way up.
	if p.master.Objective()-p.master.Bound > settled {
		return false
	}
	ceiling := min(p.bound+int(float64(p.bound)-p.master.Bound), (p.bound+p.tooHigh-1)/2, p.cost-1)
	return ceiling >= p.bound && (p.search(ceiling) || ceiling > p.bound)
}

// Limit implements [setcover.Goal].
func (p *prover) Limit() int { return min(p.ceiling, p.cost-1) }

// Raise implements [setcover.Goal].
func (p *prover) Raise(bound int) {
	if p.bound = max(p.bound, min(bound, p.Limit()+1)); p.bound >= p.cost {
		p.meter.Yield()
	}
}

// converge improves the relaxation until a stretch of steps gains little, or
// little is left to gain. More patience makes that harder to meet.
func (p *prover) converge(patience float64) {
	for done := false; !done; {
		before, thorough := p.master.Bound, true
		for range stretch {
			thorough = p.master.Step()
			p.Raise(int(math.Ceil(p.master.Bound)))
		}
		// log 2, "converge", p.master.Bound, p.master.Objective(), p.cost, thorough
		gap := float64(p.cost) - p.master.Bound
		gain, left := p.master.Bound-before, math.Abs(p.master.Objective()-p.master.Bound)
		slow := gain < stall*gap
		if !thorough && gain < left {
			p.master.Persevere()
		}
		if done = slow && left < near*gap/patience || gain < stall*gap/patience && p.idle >= int(patience); slow {
			p.idle++
		}
		if slow || gain < 4*stall*gap {
			p.relaxed = p.master.Solution()
		}
	}
	p.idle, p.tooHigh = 0, math.MaxInt/2
}

// search finds the optimum if it is at most ceiling, and otherwise raises the
// bound past that. It returns false if there are too many cliques to consider.
func (p *prover) search(ceiling int) bool {
	cliques, ok := p.master.List(ceiling, room)
	// log 1, "list", p.master.Bound, ceiling, ok, len(cliques)
	if !ok {
		p.tooHigh = ceiling
		return false
	}
	p.ceiling = ceiling
	solver := setcover.NewSolver(cliques, p.in.Order(), p.relaxed.Typical, p.meter)
	choice, found := solver.Minimize(p.problem(cliques), p)
	// log 1, "exact", found, choice.Cost, "nodes", solver.Nodes, "pivots", solver.Pivots
	if found {
		var best cover.Family
		for _, id := range choice.IDs {
			best = append(best, cliques[id])
		}
		p.offer(p.in, best, p.meter)
	}
	p.Raise(p.Limit() + 1)
	p.ceiling = math.MaxInt - 1
	return true
}

// problem states the choice among cliques as a set cover, with the relaxation's
// solution to start from.
func (p *prover) problem(cliques cover.Family) *setcover.Problem {
	problem := &setcover.Problem{Columns: make([]setcover.Column, len(cliques))}
	for e, open := range p.in.Open {
		row := setcover.Row{Sense: lp.AtLeast}
		if open {
			row.Count, row.Price = 1, p.master.Best.Edge[e]
		}
		problem.Rows = append(problem.Rows, row)
	}
	for v, floor := range p.relaxed.Floor {
		if floor == 1 {
			floor = 0 // the edges see to that
		}
		problem.Rows = append(problem.Rows, setcover.Row{Sense: lp.AtLeast, Count: floor, Implied: true, Price: p.master.Best.Vertex[v]})
	}
	values := make(map[uint64]float64, len(p.relaxed.Cliques))
	for k, clique := range p.relaxed.Cliques {
		values[instance.Fingerprint(clique)] = min(1, p.relaxed.Values[k])
	}
	var arena instance.Arena
	var rows []int32
	for id, clique := range cliques {
		rows = p.in.AppendOpen(rows[:0], clique)
		for _, v := range clique {
			rows = append(rows, int32(p.in.Size())+v)
		}
		problem.Columns[id] = setcover.Column{ID: int32(id), Cost: int32(p.in.Cost(clique)), Rows: arena.Keep(rows), X: values[instance.Fingerprint(clique)]}
		p.meter.Spend(50 + 8*len(rows))
	}
	return problem
}
