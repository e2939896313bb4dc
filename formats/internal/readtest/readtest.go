// Package readtest holds what the tests of all the readers share: a one-line
// form of a document, a runner of tables, and the fuzz target.
package readtest

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
	"unicode"

	"example.com/cleave/formats"
	"example.com/cleave/formats/read"
)

// A Case is an input and what reading it must give.
type Case struct {
	Name, In string
	Opt      read.Options
	// Want is the graphs, as [Show] spells them.
	Want string
	// Err is a part of the error, in which case Want is not compared.
	Err string
	// Warn is a part of the warnings. If it is empty there must be none.
	Warn string
}

// An Outcome is all that came of reading an input.
type Outcome struct {
	Docs     []*formats.Document
	Warnings []string
	Err      error
}

// Read reads every graph in r.
func Read(r io.Reader, opt read.Options) Outcome {
	var out Outcome
	opt.Warn = func(line int, message string) {
		out.Warnings = append(out.Warnings, (&formats.Error{Line: line, Message: message}).Error())
	}
	for reader := read.NewReader(r, opt); ; {
		doc, err := reader.Next()
		if err != nil {
			if err != io.EOF {
				out.Err = err
			}
			return out
		}
		out.Docs = append(out.Docs, doc)
	}
}

// Run checks each case, with the input given at once and a byte at a time.
func Run(t *testing.T, cases []Case) {
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			c.check(t, strings.NewReader(c.In))
			if !t.Failed() && len(c.In) < 1<<14 {
				c.check(t, iotest.OneByteReader(strings.NewReader(c.In)))
			}
		})
	}
}

func (c Case) check(t *testing.T, r io.Reader) {
	out := Read(r, c.Opt)
	got, warnings := Show(out.Docs...), strings.Join(out.Warnings, "\n")
	switch {
	case c.Err != "" && out.Err == nil:
		t.Errorf("read %.200s (warnings: %q), want the error %q", got, warnings, c.Err)
	case out.Err != nil:
		CheckError(t, out.Err)
		if c.Err == "" || !strings.Contains(out.Err.Error(), c.Err) {
			t.Errorf("error %q, want %q", out.Err, c.Err)
		}
	case got != c.Want:
		t.Errorf("\n got %.400s\nwant %.400s", got, c.Want)
	case (c.Warn == "") != (warnings == "") || !strings.Contains(warnings, c.Warn):
		t.Errorf("warnings %q, want %q", warnings, c.Warn)
	}
}

// CheckError fails the test unless err is a [formats.Error] of one short,
// printable line.
func CheckError(t testing.TB, err error) {
	if e, ok := errors.AsType[*formats.Error](err); !ok || len(e.Message) > 1000 ||
		strings.ContainsFunc(e.Message, unicode.IsControl) {
		t.Errorf("not a one-line input error: %T %q", err, err)
	}
}

// Show spells documents on one line, with " | " between them. Each is its name
// and attributes before a colon, if it has any; its vertices that are isolated
// or have attributes; and its edges:
//
//	g[k=v]: a[size:int=3] d a-b b-c[color=red]
func Show(docs ...*formats.Document) string {
	var shown []string
	for _, doc := range docs {
		var parts []string
		if head := doc.Name + showAttrs(doc.Attrs); head != "" {
			parts = append(parts, head+":")
		}
		for v := range int32(doc.Graph.Order()) {
			if attrs := doc.VertexAttrs.At(int(v)); doc.Graph.Degree(v) == 0 || len(attrs) > 0 {
				parts = append(parts, showName(doc, v)+showAttrs(attrs))
			}
		}
		for i, e := range doc.Graph.Edges() {
			parts = append(parts, showName(doc, e.U)+"-"+showName(doc, e.V)+showAttrs(doc.EdgeAttrs.At(i)))
		}
		shown = append(shown, strings.Join(parts, " "))
	}
	return strings.Join(shown, " | ")
}

func showName(doc *formats.Document, v int32) string {
	name := doc.Names.At(v)
	if name == "" ||
		strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) || strings.ContainsRune(` -"[|`, r) }) {
		return strconv.Quote(name)
	}
	return name
}

var kinds = [...]string{
	formats.Int: ":int", formats.Float: ":float", formats.Bool: ":bool", formats.HTML: ":html", formats.JSON: ":json",
	formats.Verbatim: ":verbatim",
}

func showAttrs(attrs formats.Attrs) string {
	if len(attrs) == 0 {
		return ""
	}
	var parts []string
	for _, a := range attrs {
		parts = append(parts, fmt.Sprintf("%s%s=%s", a.Key, kinds[a.Kind], a.Value))
	}
	return "[" + strings.Join(parts, ",") + "]"
}
