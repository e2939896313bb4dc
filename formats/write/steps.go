package write

import (
	"errors"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/modify"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/result"
)

// writeSteps prints one modification a line, in tab-separated fields:
//
//	add	U	V
//	delete	U	V
//	split	V	COPY	|	the neighbours of V	|	the neighbours of COPY
func writeSteps(p *printer, doc *formats.Document) {
	if !result.ProblemOf(doc).Modifies() || doc.Sets == nil {
		p.err = errors.New("only a solution of scc, cvs, ecc, cevs or ce has steps")
		return
	}
	costs, err := result.CostsOf(doc)
	if err != nil {
		p.err = err
		return
	}
	plan := modify.New(costs.Graph(doc), doc.Sets)
	names := result.CopyNames(doc, plan.Origins())
	list := func(vertices []int32) {
		for _, v := range vertices {
			p.byte('\t')
			if name := names.At(v); name == spell.Bar {
				p.text(spell.QuotedBar)
			} else {
				p.field(name)
			}
		}
	}
	edit := func(verb string, e graph.Edge) bool {
		p.text(verb)
		list([]int32{e.U, e.V})
		return p.end("\n")
	}
	for e := range plan.Additions() {
		if !edit(result.Add, e) {
			return
		}
	}
	for _, e := range plan.Deletions() {
		if !edit(result.Delete, e) {
			return
		}
	}
	for split := range plan.Splits() {
		p.text("split")
		list([]int32{split.Vertex, split.Copy})
		p.text("\t" + spell.Bar)
		list(split.Kept)
		p.text("\t" + spell.Bar)
		list(split.Given)
		if !p.end("\n") {
			return
		}
	}
}
