package schedule

import (
	"cmp"
	"slices"
	"time"

	"example.com/cleave/core/search"
)

// A Sized job tells its size, for the report.
type Sized interface {
	Size() (vertices, edges int)
}

// Enter names the stage to which the lane's time goes from here on, for the
// report, and returns the stage that it leaves. It reads the clock, so it is not
// for inner loops.
func (m *Meter) Enter(stage string) (previous string) {
	previous = m.log.stage
	if m.pause != nil {
		m.log.charge()
	}
	m.log.stage = stage
	return previous
}

// Lowered credits the present stage with what the job's cost gains in this
// round. Where no lane claims a gain, it goes to the stage "other".
func (m *Meter) Lowered() { m.log.lowered = m.log.stage }

// Raised is Lowered for the bound.
func (m *Meter) Raised() { m.log.raised = m.log.stage }

// WithPrelude returns options whose report begins with what a solver did before
// it called Run. The stages count as serial work.
func WithPrelude(opt search.Options, reductions []search.Reduction, stages ...search.Stage) search.Options {
	report := opt.Report
	if report == nil {
		return opt
	}
	opt.Report = func(r search.Report) {
		r.Reductions = slices.Concat(reductions, r.Reductions)
		r.Stages = slices.Concat(stages, r.Stages)
		for _, stage := range stages {
			r.Work += stage.Time
			r.Span += stage.Time
		}
		report(r)
	}
	return opt
}

// unnamed is the stage of whatever no lane accounts for, such as Sync.
const unnamed = "other"

// A stageLog is a lane's account of the present round.
type stageLog struct {
	stage           string
	since           time.Time
	times           []search.Stage
	lowered, raised string
}

func (l *stageLog) begin() {
	l.times = l.times[:0]
	l.lowered, l.raised = "", ""
	l.since = time.Now()
}

// charge gives the present stage the time since the last charge.
func (l *stageLog) charge() {
	now := time.Now()
	stageNamed(&l.times, l.stage).Time += now.Sub(l.since)
	l.since = now
}

// stageNamed finds a stage in a list, or adds it.
func stageNamed(stages *[]search.Stage, name string) *search.Stage {
	name = cmp.Or(name, unnamed)
	i := slices.IndexFunc(*stages, func(s search.Stage) bool { return s.Name == name })
	if i < 0 {
		i = len(*stages)
		*stages = append(*stages, search.Stage{Name: name})
	}
	return &(*stages)[i]
}

// A journal gathers the report of one run.
type journal struct {
	search.Report
	entries []*entry
	negated bool // the problem maximises
}

func newJournal(pieces int, open []*entry, cost, bound int) *journal {
	j := &journal{entries: slices.Clone(open), negated: bound < 0}
	j.Pieces = pieces
	j.FirstCost, j.FirstBound = j.signed(cost), j.signed(bound)
	return j
}

func (j *journal) signed(value int) int {
	if j.negated {
		return -value
	}
	return value
}

// record accounts for a round of e that has led to the given cost and bound.
func (j *journal) record(e *entry, cost, bound int, sync time.Duration) {
	var lowered, raised string
	var longest time.Duration
	for _, lane := range e.lanes {
		log := &lane.meter.log
		var total time.Duration
		for _, stage := range log.times {
			stageNamed(&j.Stages, stage.Name).Time += stage.Time
			total += stage.Time
		}
		j.Work += total
		longest = max(longest, total)
		lowered = cmp.Or(lowered, log.lowered)
		raised = cmp.Or(raised, log.raised)
	}
	serial := e.setUp + sync
	stageNamed(&j.Stages, unnamed).Time += serial
	stageNamed(&j.Stages, lowered).CostGain += e.cost - cost
	stageNamed(&j.Stages, raised).BoundGain += bound - e.bound
	j.Work += serial
	e.span += serial + longest
}

// close adds the pieces that are still open.
func (j *journal) close() search.Report {
	slices.SortStableFunc(j.entries, func(a, b *entry) int { return cmp.Compare(b.cost-b.bound, a.cost-a.bound) })
	for _, e := range j.entries {
		j.Span = max(j.Span, e.span)
		if e.cost == e.bound {
			continue
		}
		piece := search.Piece{Cost: j.signed(e.cost), Bound: j.signed(e.bound)}
		if job, sized := e.job.(Sized); sized {
			piece.Vertices, piece.Edges = job.Size()
		}
		j.Open = append(j.Open, piece)
	}
	return j.Report
}
