package write

import (
	"slices"
	"strconv"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
)

// field prints s as one field of a tab-separated line.
func (p *printer) field(s string) {
	if s == "" || !isPlain(s, `&#%" `) {
		s = spell.Field(s)
	}
	p.text(s)
}

func writeSets(p *printer, doc *formats.Document, minSize int) {
	// Names lie scattered in memory. Finding many before touching any lets the
	// processor fetch them side by side.
	const batch = 256
	var names []string
	for sets := range slices.Chunk(doc.Sets, batch) {
		names = names[:0]
		for _, set := range sets {
			for _, v := range set {
				names = append(names, doc.Names.At(v))
			}
		}
		next := names
		for _, set := range sets {
			members := next[:len(set)]
			next = next[len(set):]
			if len(set) < max(minSize, 1) {
				continue
			}
			for i, name := range members {
				if i > 0 {
					p.byte('\t')
				}
				p.field(name)
			}
			if !p.end("\n") {
				return
			}
		}
	}
}

func graphName(doc *formats.Document, opt Options) string {
	if doc.Name == "" {
		return strconv.Itoa(opt.Number)
	}
	return doc.Name
}

func writeTSV(p *printer, doc *formats.Document, opt Options) {
	graph := spell.Field(graphName(doc, opt)) + "\t"
	for i, set := range doc.Sets {
		if len(set) < opt.MinSize {
			continue
		}
		for _, v := range set {
			p.text(graph)
			p.field(doc.Names.At(v))
			p.byte('\t')
			p.int(i + 1)
			if !p.end("\n") {
				return
			}
		}
	}
}

func writeSummary(p *printer, doc *formats.Document, opt Options) {
	p.field(graphName(doc, opt))
	for _, n := range []int{doc.Graph.Order(), doc.Graph.Size()} {
		p.byte('\t')
		p.int(n)
	}
	for _, key := range []string{"problem", "cost", "lower_bound", "status", "answer"} {
		p.byte('\t')
		if attr, _ := doc.Attrs.Get(key); attr.Value != "" {
			p.field(attr.Value)
		} else {
			p.byte('-') // an empty field would shift the columns for awk
		}
	}
	p.decimal(opt.Elapsed.Seconds(), 3)
	p.end("\n")
}
