package write

import (
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/profile"
	"example.com/cleave/formats/internal/spell"
)

// writeClusters prints a row for each set, best first. The members are one field,
// spelt as on a line of an edge list.
func writeClusters(p *printer, doc *formats.Document, opt Options) {
	graph := spell.Field(graphName(doc, opt))
	var names []string
	for _, s := range profile.New(doc, opt.MinSize).Sets {
		p.int(s.Index + 1)
		p.byte('\t')
		p.int(len(s.Members))
		p.decimal(s.Density(), 3)
		p.decimal(s.Inside, -1)
		p.decimal(s.Outside, -1)
		p.byte('\t')
		p.int(s.Shared)
		p.text("\t" + graph + "\t")
		names = names[:0]
		for _, v := range s.Members {
			names = append(names, spell.Word(doc.Names.At(v)))
		}
		if !p.end(tableCell(strings.Join(names, " ")) + "\n") {
			return
		}
	}
}

// decimal prints a tab and x, with so many decimals or, for -1, all that it has.
func (p *printer) decimal(x float64, decimals int) {
	p.byte('\t')
	p.buf = strconv.AppendFloat(p.buf, x, 'f', decimals, 64)
}

// tableCell quotes a text that holds quotes, so that R, pandas and spreadsheets
// read it back with them.
func tableCell(text string) string {
	if !strings.Contains(text, `"`) {
		return text
	}
	return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
}
