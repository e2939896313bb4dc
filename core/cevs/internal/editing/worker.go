package editing

import (
	"slices"

	"example.com/cleave/core/internal/schedule"
)

// The stages that a report names.
const (
	annealingStage = "local search"
	rootStage      = "linear program"
	treeStage      = "branch and bound"
)

// A worker is one lane of the tree search.
type worker struct {
	root    *Instance
	grain   int64
	best    Solution
	tasks   []task // the next one last
	busy    bool
	task    task // the one in hand, if busy
	stalled bool // set by a worker that certifies, when it gives up

	meter    *schedule.Meter
	program  program
	residual residual
	polisher clustering
}

// run takes one task after another, and waits for more when it has none.
func (w *worker) run(meter *schedule.Meter) {
	w.attach(meter)
	for {
		if len(w.tasks) == 0 {
			meter.Yield()
			continue
		}
		last := len(w.tasks) - 1
		w.task = w.tasks[last]
		w.tasks = slices.Delete(w.tasks, last, last+1)
		w.busy = true
		w.solve()
		w.busy = false
		meter.Raised()
	}
}

func (w *worker) attach(meter *schedule.Meter) {
	w.meter = meter
	w.program.meter = meter
	w.polisher.meter = meter
}

// backlogged reports whether w has more than one task, counting the one in hand.
func (w *worker) backlogged() bool { return len(w.tasks) > 1 || w.busy && len(w.tasks) > 0 }

// goal returns the greatest cost that would improve on the best solution. It can
// fall at any call of the meter.
func (w *worker) goal() int64 { return w.best.Cost - w.grain }

// closed reports whether the task in hand can hold no better solution.
func (w *worker) closed() bool { return w.task.bound > w.goal() }

// solve closes the task in hand, or replaces it by two.
//
// Each round adds cuts and improves the bound. The slack is what the bound lacks
// to close the task. Whenever it has shrunk by some factor, the choices that it
// forces are made, and the rounds go on in the smaller instance. Once they
// stall, the task branches.
func (w *worker) solve() {
	atRoot := w.task.path == nil
	course := progress{window: nodeWindow, hope: hopefulWindows}
	stage := treeStage
	if atRoot {
		course.window = rootWindow
		stage = rootStage
	}
	w.meter.Enter(stage)
	if w.closed() || !w.enter(w.task.parent, w.task.made) {
		return
	}
	w.task.parent = nil
	forceBelow := firstForcing * float64(w.goal())
	for round := 1; ; round++ {
		w.program.improve(!atRoot || round > starRounds)
		w.raise(&course)
		if w.closed() {
			return
		}
		slack := w.slack(&course)
		stalled := course.stalled(slack, w.program.meanCost())
		if stalled || atRoot && round%roundingPeriod == 0 {
			w.round()
		}
		if stalled || round > 1 && slack < forceBelow {
			forceBelow = nextForcing * slack
			if !w.force(stalled) {
				return
			}
		}
		if stalled {
			w.branch(course.best())
			return
		}
	}
}

// slack returns what the bound lacks to close the task in hand.
func (w *worker) slack(course *progress) float64 {
	return float64(w.goal()) - course.best() + leastProgress*float64(w.grain)
}

// raise takes the bound of the program's last audit for the task in hand.
func (w *worker) raise(course *progress) {
	course.add(w.program.dual.value())
	bound := w.program.dual.ceiling(w.grain)
	if bound > w.task.bound {
		w.task.bound = bound
		w.meter.Raised()
	}
}

// enter loads the node that the decisions lead to, less its distant pairs. It
// reports whether that node is still open.
func (w *worker) enter(parent *node, made decisions) bool {
	d := parent.decide(made, w.meter)
	if d == nil {
		return false
	}
	if distant := d.distantPairs(w.meter); len(distant) > 0 {
		d = d.decide(decisions{forbid: distant}, w.meter)
	}
	if d.n == 0 {
		w.offer(Solution{d.lift(nil), d.apart})
		return false
	}
	w.program.load(d)
	return true
}

// force makes the choices that the last audit forces, if they are many or the
// node is about to branch. It reports whether the task is still open.
func (w *worker) force(branching bool) bool {
	if w.closed() {
		return false
	}
	p := &w.program
	made := p.forcedChoices(&w.residual, w.goal())
	removed := float64(len(made.forbid))/float64(len(p.pairs)) + 2*float64(len(made.merge))/float64(p.node.n)
	if removed == 0 || removed < worthReloading && !branching {
		return true
	}
	p.publish()
	return w.enter(p.node, made)
}

// round offers the partition nearest to the relaxation's values, after a descent.
func (w *worker) round() {
	p := &w.program
	p.publish()
	w.polisher.reset(w.root, p.node.lift(p.rounded()))
	w.polisher.descend()
	w.offer(w.polisher.solution())
}

func (w *worker) offer(found Solution) {
	if found.Cost < w.best.Cost {
		w.best = found
		w.meter.Lowered()
	}
}

// branch replaces the task in hand by one that forbids a pair and one that merges
// it. It gives the node away, and must not call the meter after that.
func (w *worker) branch(value float64) {
	p := &w.program
	p.publish()
	chosen := p.branchingPair()
	for _, merge := range []bool{false, true} {
		w.tasks = append(w.tasks, w.task.child(p.node, chosen, merge, value))
	}
}

// A progress follows the best bound of a node from round to round.
type progress struct {
	window int
	hope   float64   // the windows in which the present progress must promise to gain the slack
	bounds []float64 // of the last rounds, at most one more than the window
}

func (p *progress) best() float64 { return p.bounds[len(p.bounds)-1] }

func (p *progress) add(bound float64) {
	if len(p.bounds) > 0 {
		bound = max(bound, p.best())
	}
	if len(p.bounds) > p.window {
		p.bounds = slices.Delete(p.bounds, 0, 1)
	}
	p.bounds = append(p.bounds, bound)
}

// stalled reports whether the bound rises too slowly to gain the slack, and more
// slowly than a branch would raise it.
func (p *progress) stalled(slack, meanCost float64) bool {
	gain := p.best() - p.bounds[0]
	return len(p.bounds) > p.window && p.hope*gain <= slack && gain <= branchWorth*meanCost
}
