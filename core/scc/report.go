package scc

import (
	"time"

	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/search"
)

// A prelude notes what happens to an instance before the search, for the report.
type prelude struct {
	in         *instance.Instance
	wanted     bool
	since      time.Time
	left       search.Reduction // the open edges, and the vertices that have one
	reductions []search.Reduction
	stages     []search.Stage
}

func newPrelude(in *instance.Instance, opt Options) *prelude {
	p := &prelude{in: in, wanted: opt.Report != nil, since: time.Now()}
	if p.wanted {
		p.left = openPart(in)
	}
	return p
}

func openPart(in *instance.Instance) (part search.Reduction) {
	met := make([]bool, in.Order())
	for e, edge := range in.Edges() {
		if !in.Open[e] {
			continue
		}
		part.Edges++
		for _, v := range [...]int32{edge.U, edge.V} {
			if !met[v] {
				met[v] = true
				part.Vertices++
			}
		}
	}
	return part
}

// reduced credits a rule with what has been closed since the last one.
func (p *prelude) reduced(rule string) {
	if !p.wanted {
		return
	}
	before := p.left
	p.left = openPart(p.in)
	removed := search.Reduction{Name: rule, Vertices: before.Vertices - p.left.Vertices, Edges: before.Edges - p.left.Edges}
	p.reductions = append(p.reductions, removed)
}

// ended gives a stage the time since the last one.
func (p *prelude) ended(stage string) {
	now := time.Now()
	p.stages = append(p.stages, search.Stage{Name: stage, Time: now.Sub(p.since)})
	p.since = now
}

// before returns options whose report begins with the prelude.
func (p *prelude) before(opt search.Options) search.Options {
	return schedule.WithPrelude(opt, p.reductions, p.stages...)
}

// reportAlone reports a result that no search followed. What is open counts as one piece.
func (p *prelude) reportAlone(opt Options, r Result, fixed int) {
	if !p.wanted {
		return
	}
	report := search.Report{Pieces: min(1, p.left.Edges), FirstCost: r.Cost, FirstBound: r.Bound}
	if !r.Optimal() {
		open := search.Piece{Vertices: p.left.Vertices, Edges: p.left.Edges, Cost: r.Cost - fixed, Bound: r.Bound - fixed}
		report.Open = []search.Piece{open}
	}
	p.before(opt.Options).Report(report)
}

// contraction is what the critical cliques removed from g.
func contraction(g *graph.Graph, classes critical.Partition) []search.Reduction {
	left := classes.Graph
	return []search.Reduction{{Name: "critical cliques", Vertices: g.Order() - left.Order(), Edges: g.Size() - left.Size()}}
}
