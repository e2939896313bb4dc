// Package display writes compact letter displays as tables and as pictures.
package display

import (
	"fmt"
	"io"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/letters"
	"example.com/cleave/formats"
)

// A Format is a way to write displays.
type Format string

// The formats.
const (
	Text     Format = "text" // aligned columns, a column for each letter
	TSV      Format = "tsv"
	CSV      Format = "csv"
	JSON     Format = "json" // a line for each panel
	Markdown Format = "markdown"
	DOT      Format = "dot"   // the graph of the treatments that do not differ
	SVG      Format = "svg"   // a bar for each letter
	LaTeX    Format = "latex" // a tabular for each panel
)

// A Panel is one display, with the names and means that go with it.
type Panel struct {
	Name string
	// Treatments names the vertices of Alike, which are the rows, in order.
	Treatments []string
	// Means is nil, or has a mean for each treatment.
	Means []float64
	// Untested follow the treatments, with no letter.
	Untested []string
	Alike    *graph.Graph
	Display  letters.Display
	Alphabet Alphabet
}

// A Writer writes panels in one format, with what must come before the first
// and between any two.
type Writer struct {
	Format  Format
	started bool
}

// Write writes some more panels. For [SVG] each call makes one picture. It
// writes nothing if a display does not match its graph.
func (w *Writer) Write(out io.Writer, panels ...*Panel) error {
	for _, p := range panels {
		if err := letters.Check(p.Alike, p.Display.Sets); err != nil {
			return fmt.Errorf("the display fails its check and is not written: %w", err)
		}
	}
	var text strings.Builder
	if w.Format == SVG {
		writeSVG(&text, panels)
		panels = nil
	}
	for _, p := range panels {
		if err := w.writePanel(&text, p); err != nil {
			return err
		}
		w.started = true
	}
	_, err := io.WriteString(out, text.String())
	return err
}

func (w *Writer) writePanel(out *strings.Builder, p *Panel) error {
	if w.started && (w.Format == Text || w.Format == Markdown || w.Format == LaTeX) {
		out.WriteString("\n")
	}
	switch w.Format {
	case Text:
		writeText(out, p)
	case Markdown:
		writeMarkdown(out, p)
	case LaTeX:
		writeLaTeX(out, p)
	case TSV:
		tsv.write(out, p, !w.started)
	case CSV:
		csv.write(out, p, !w.started)
	case JSON:
		return writeJSON(out, p)
	case DOT:
		return writeDOT(out, p)
	default:
		return fmt.Errorf("there is no format %q for displays", w.Format)
	}
	return nil
}

// Caveat returns a sentence that says how far the display may be from the
// shortest, or "" if it is proven to be the shortest.
func (p *Panel) Caveat() string {
	switch d := p.Display; {
	case d.Optimal():
		return ""
	case d.Minimize == letters.Distinct && len(d.Sets) > d.DistinctBound:
		return fmt.Sprintf("not proven minimal: %s, and at least %d are needed",
			formats.Count(len(d.Sets), "different letter"), d.DistinctBound)
	default:
		return fmt.Sprintf("not proven minimal: %s in all, and at least %d are needed", formats.Count(d.Cost, "letter"), d.Bound)
	}
}

func (p *Panel) status() string {
	if p.Display.Optimal() {
		return "optimal"
	}
	return "feasible"
}
