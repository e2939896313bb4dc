package piece

import (
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/labels"
)

// isNearClique reports whether an instance suits the search over labels.
func isNearClique(in *instance.Instance) bool {
	n := in.Order()
	return !in.CountsOnly() && n <= mostLabelled && float64(in.OpenEdges()) >= labelDensity*float64(n*(n-1)/2)
}

// searchLabels is the lane that refutes one cost after another, until it meets a cover.
func (j *Job) searchLabels(known *knowledge, meter *schedule.Meter) {
	meter.Enter("label search")
	for known.raised == nil {
		meter.Yield()
	}
	search := labels.New(j.in, known.raised, meter)
	for known.bound < known.cost {
		limit := known.bound
		cliques, outcome := search.Decide(limit)
		switch outcome {
		case labels.Found:
			known.offer(j.in, cliques, meter)
		case labels.Refuted:
			known.raise(limit+1, meter)
		case labels.Undecided:
			return
		}
	}
}
