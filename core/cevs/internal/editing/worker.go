package editing

import (
	"math"
	"slices"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// A task is an open node of the tree: a parent, which its two children share
// and never change, and the decision that leads on from it.
type task struct {
	parent *node
	made   decisions
	bound  int64   // on the partitions in it that are cheaper than the best known
	value  float64 // the parent's relaxation, which orders the tasks
	depth  int
}

// A worker is one lane of the tree search.
type worker struct {
	root   *Instance
	grain  int64
	best   Solution
	tasks  []task // the next one last
	busy   bool
	task   task // the one in hand, if busy
	limits limits
	nodes  int

	meter    *schedule.Meter
	program  program
	residual residual
	polisher clustering
}

// run takes one task after another, and waits for more when it has none.
func (w *worker) run(meter *schedule.Meter) {
	w.meter, w.program.meter, w.polisher.meter = meter, meter, meter
	for {
		if len(w.tasks) == 0 {
			meter.Yield()
			continue
		}
		w.task = w.tasks[len(w.tasks)-1]
		w.tasks = slices.Delete(w.tasks, len(w.tasks)-1, len(w.tasks))
		w.busy = true
		w.solve()
		w.busy = false
		meter.Raised()
	}
}

// backlogged reports whether w has more than one task, counting the one in hand.
func (w *worker) backlogged() bool { return len(w.tasks) > 1 || w.busy && len(w.tasks) > 0 }

// goal returns the greatest cost that would improve on the best solution.
func (w *worker) goal() int64 { return w.best.Cost - w.grain }

// solve closes the task in hand, or replaces it by two.
func (w *worker) solve() {
	w.nodes++
	if w.task.depth == 0 {
		w.meter.Enter("linear program")
	} else {
		w.meter.Enter("branch and bound")
	}
	if w.task.bound > w.goal() || !w.enter(w.task.parent, w.task.made) {
		return
	}
	w.task.parent = nil
	p := &w.program
	root := w.task.depth == 0
	window := int(nodeWindow)
	if root {
		window = int(rootWindow)
	}
	var values []float64
	best, lastSlack := math.Inf(-1), fixFirst*float64(w.goal())
	for round := 0; ; round++ {
		p.separate(!root || round >= int(wideAfter))
		for range int(sweepsPerRound) {
			p.sweep()
		}
		p.audit()
		w.raise(p.dual.ceiling())
		best = max(best, p.dual.value())
		values = append(values, best)
		if trace != nil {
			trace(w, round)
		}
		if w.task.bound > w.goal() {
			return
		}
		slack := float64(w.goal()) - best
		stalled := false
		if round >= window {
			hope := nodeHope
			if root {
				hope = rootHope
			}
			stalled = hope*(best-values[round-window]) <= slack+0.01*float64(w.grain)
		}
		if stalled || root && round%8 == 7 {
			w.round()
			if w.task.bound > w.goal() {
				return
			}
		}
		if stalled || slack < fixRatio*lastSlack && round >= 1 {
			lastSlack = slack
			made := p.forcedChoices(&w.residual, w.goal())
			gone := len(made.forbid) + len(made.merge)*2*len(p.pairs)/p.node.n
			if gone > 0 && (stalled || gone*int(fixShare) > len(p.pairs)) {
				p.publishAnchors()
				if !w.enter(p.node, made) {
					return
				}
			}
		}
		if stalled {
			w.branch(best)
			return
		}
	}
}

// raise rounds a bound on the task in hand up to a cost that a partition can have.
func (w *worker) raise(bound int64) {
	if bound > w.task.bound {
		w.task.bound = (bound + w.grain - 1) / w.grain * w.grain
	}
	w.meter.Raised()
}

// enter loads the node that the decisions lead to. It reports whether that is
// still open.
func (w *worker) enter(parent *node, made decisions) bool {
	w.meter.Spend(5*len(parent.cost) + 25*len(parent.pool.members))
	d := parent.decide(made)
	if d == nil {
		return false
	}
	for k := 0; k < int(distantRounds); k++ {
		far := d.distantPairs(w.meter)
		if len(far) == 0 {
			break
		}
		w.meter.Spend(5*len(d.cost) + 25*len(d.pool.members))
		d = d.decide(decisions{forbid: far})
	}
	if d.n == 0 {
		w.offer(Solution{d.lift(nil), d.apart})
		return false
	}
	w.program.load(d)
	return true
}

func (w *worker) offer(found Solution) {
	if found.Cost < w.best.Cost {
		w.best = found
		w.meter.Lowered()
	}
}

// round turns the relaxation's values into a partition, and polishes it. The
// vertices come in random order, and each joins the cluster with which its
// values most exceed one half.
func (w *worker) round() {
	p := &w.program
	p.publishAnchors()
	d := p.node
	order, labels := singletons(d.n), singletons(d.n)
	rng.Shuffle(&p.random, order)
	pull := make([]float32, d.n)
	for i, v := range order {
		clear(pull)
		for _, u := range order[:i] {
			pull[labels[u]] += d.values[int(v)*d.n+int(u)] - 0.45
		}
		for _, u := range order[:i] {
			if pull[labels[u]] > pull[labels[v]] {
				labels[v] = labels[u]
			}
		}
	}
	w.meter.Spend(2 * len(d.cost))
	w.polisher.reset(w.root, d.lift(labels))
	w.polisher.descend()
	w.offer(w.polisher.solution())
}

// branch replaces the task in hand by one that merges a pair and one that forbids it.
func (w *worker) branch(value float64) {
	p := &w.program
	p.publishAnchors()
	chosen := []pair{p.branchingPair()}
	for _, made := range []decisions{{forbid: chosen}, {merge: chosen}} {
		w.tasks = append(w.tasks, task{parent: p.node, made: made, bound: w.task.bound, value: value, depth: w.task.depth + 1})
	}
}

func (p *program) publishAnchors() {
	d := p.node
	clear(d.values)
	for j, ends := range p.pairs {
		value := p.anchors[j] + 0.5
		d.values[int(ends.u)*d.n+int(ends.v)] = value
		d.values[int(ends.v)*d.n+int(ends.u)] = value
	}
	p.meter.Spend(4 * len(p.pairs))
}

func (p *program) branchingPair() pair {
	d := p.node
	load := make([]float32, len(p.pairs))
	for i := range d.pool.cuts {
		c := &d.pool.cuts[i]
		for _, j := range p.terms[c.first:c.end] {
			load[j] += float32(c.multiplier)
		}
	}
	mass := make([]float32, d.n)
	for j, e := range p.pairs {
		x := p.anchors[j] + 0.5
		m := x * (1 - x) * load[j]
		mass[e.u] += m
		mass[e.v] += m
	}
	best, top := 0, float32(-1)
	for j, e := range p.pairs {
		x := p.anchors[j] + 0.5
		score := x*(1-x) + 1e-6
		switch rule {
		case 0:
			score *= load[j]
		case 1:
			score *= mass[e.u] * mass[e.v]
		case 2:
			score *= load[j] * mass[e.u] * mass[e.v]
		case 3:
			score *= x * load[j] * mass[e.u] * mass[e.v]
		case 4:
			score *= x * min(mass[e.u], mass[e.v])
		}
		if score > top {
			best, top = j, score
		}
	}
	p.meter.Spend(len(p.terms) + 8*len(p.pairs))
	return p.pairs[best]
}
