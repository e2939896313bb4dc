package piece

import (
	"math"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/model"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/setcover"
)

const unlimited = math.MaxInt / 2

// A prover is the proving lane. It is the goal of its exact searches, which
// look at covers that cost at most ceiling.
type prover struct {
	*knowledge
	in      *instance.Instance
	meter   *schedule.Meter
	master  *relax.Master
	ceiling int
}

// prove raises the bound by ever dearer means: valencies, the relaxation, and
// an exact search. Where no exact search fits, it goes on with the relaxation.
func (j *Job) prove(meter *schedule.Meter) {
	p := prover{knowledge: &j.proving, in: j.in, meter: meter, ceiling: unlimited}
	j.floors.Raise(j.in, meter, p.Raise)
	p.master = relax.New(j.in, relax.FromCover(j.in, j.floors.Vertex, p.cover), meter)
	for patience := 1; ; patience = min(4*patience, 1<<20) {
		gain := p.converge(patience)
		if patience == 1 {
			p.searchCliques(p.cost-1, firstPairs)
			p.searchMembers(int(membersPerEdge * float64(j.in.OpenEdges())))
		}
		// Below the relaxation's optimum, better prices are the cheaper way up.
		if p.hasSettled(gain) {
			p.deepen()
			p.searchMembers(mostMembers)
		}
	}
}

// hasSettled reports whether the relaxation, whose last stretch gained so much,
// is unlikely to raise the bound by another unit.
func (p *prover) hasSettled(gain float64) bool {
	objective := p.master.Objective()
	hope := max(objective, p.master.Bound+lookAheadStretches*gain)
	return math.Abs(objective-p.master.Bound) < settledDistance && hope < float64(p.bound)+roundingSlack
}

// deepen searches among the cliques for ever higher ceilings, while they fit.
func (p *prover) deepen() {
	for tooHigh := unlimited; p.bound < tooHigh; {
		ceiling := min(p.bound+int(float64(p.bound)-p.master.Bound), (p.bound+tooHigh-1)/2, p.cost-1)
		if !p.searchCliques(ceiling, mostPairs) {
			tooHigh = ceiling
		}
	}
}

// Limit implements [setcover.Goal].
func (p *prover) Limit() int { return min(p.ceiling, p.cost-1) }

// Raise implements [setcover.Goal].
func (p *prover) Raise(bound int) {
	p.bound = max(p.bound, min(bound, p.Limit()+1))
	if p.bound >= p.cost {
		p.meter.Yield()
	}
}

// converge improves the relaxation until it gains little and has little left to
// gain, or has gained little for long. More patience makes both harder to meet.
func (p *prover) converge(patience int) (lastGain float64) {
	for idle := 0; ; {
		before := p.master.Bound
		thorough := true
		for range stepsPerStretch {
			thorough = p.master.Step()
			p.Raise(int(math.Ceil(p.master.Bound)))
		}
		gap := float64(p.cost) - p.master.Bound
		gain := p.master.Bound - before
		left := math.Abs(p.master.Objective() - p.master.Bound)
		if !thorough && gain < left {
			p.master.DoubleEffort()
		}
		if gain < 4*stallFraction*gap {
			p.relaxed = p.master.Solution()
		}
		if gain < stallFraction*gap {
			idle++
			if left < nearFraction*gap/float64(patience) && idle > patience/4 || idle > patience {
				return gain
			}
		}
	}
}

// searchCliques finds the optimum if it is at most ceiling, and otherwise raises the
// bound past that. It returns false if there are too many cliques to consider.
func (p *prover) searchCliques(ceiling, room int) bool {
	cliques, ok := p.master.List(ceiling, room)
	if !ok {
		return false
	}
	p.ceiling = ceiling
	solver := setcover.NewSolver(cliques, p.in.Order(), p.relaxed.Typical, p.meter)
	choice, found := solver.Minimize(model.Cliques(p.in, cliques, p.relaxed, p.master.Best, p.meter), p)
	if found {
		var best cover.Family
		for _, id := range choice.IDs {
			best = append(best, cliques[id])
		}
		p.offer(p.in, best, p.meter)
	}
	p.Raise(p.Limit() + 1)
	p.ceiling = unlimited
	return true
}

// searchMembers finds the optimum by choosing members of maximal cliques, unless
// those have more than room members in all.
func (p *prover) searchMembers(room int) {
	m, ok := model.NewMembers(p.in, p.relaxed, min(room, mostMembers), p.meter)
	if !ok {
		return
	}
	solver := setcover.NewSolver(m.Groups, p.in.Order()+1, p.relaxed.Typical, p.meter)
	choice, found := solver.Minimize(m.Problem, p)
	if found {
		p.offer(p.in, m.Cover(choice), p.meter)
	}
	p.Raise(p.Limit() + 1)
}
