package frame

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/cleave/core/cover"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/result"
)

// A startFile is one file of --start: a stream of results, or blocks of lines.
type startFile struct {
	place  string
	starts []start
	listed bool // the starts are blocks of lines
}

// A start is a solution whose vertices are known only by name.
type start struct {
	place string

	// A result has sets of indices into names.
	names *formats.Names
	sets  cover.Family

	// A list has lines, which cannot be divided into names without the graph.
	lines []lists.Line
	// notResult says why a list that looks like a graph could not be read as a result.
	notResult error
}

// readStartFile reads a file as results if its first graph carries a solution, and
// otherwise as a list.
func readStartFile(in io.Reader, place string, job *Job) (*startFile, error) {
	text, err := io.ReadAll(in)
	if err != nil {
		return nil, cli.Locate(place, err)
	}
	var opt read.Options
	opt.MaxVertices, opt.MaxEdges = job.Limits()
	starts, notResult := readResults(read.NewReader(bytes.NewReader(text), opt), place)
	if len(starts) > 0 {
		return &startFile{place: place, starts: starts}, notResult
	}

	blocks, err := lists.Read(bytes.NewReader(text))
	if err != nil {
		return nil, cli.Locate(place, err)
	}
	if !looksLikeGraph(blocks) {
		notResult = nil
	}
	file := &startFile{place: place, listed: true}
	for _, lines := range blocks {
		file.starts = append(file.starts, start{place: place, lines: lines, notResult: notResult})
	}
	return file, nil
}

// readResults returns the solutions of a stream of graphs, up to the first fault.
func readResults(reader *read.Reader, file string) (starts []start, _ error) {
	for {
		place := file
		if len(starts) > 0 {
			place = fmt.Sprintf("%s: graph %d", file, len(starts)+1)
		}
		doc, err := reader.Next()
		if err == io.EOF {
			return starts, nil
		}
		if err != nil {
			return starts, cli.Locate(file, err)
		}
		r, err := result.Read(doc)
		if err == nil && r.Sets == nil {
			err = errors.New("this graph carries no solution; give --start a solver's result, or a list of sets")
		}
		if err != nil {
			return starts, cli.Locate(place, err)
		}
		names := doc.Names // a copy, so that the rest of the document can be freed
		if r.Clusters {
			names = origins(doc)
		}
		starts = append(starts, start{place: place, names: &names, sets: r.Sets})
	}
}

// origins names each vertex of a cluster graph by the vertex that it is a copy of.
func origins(doc *formats.Document) (names formats.Names) {
	for v := range doc.Graph.Order() {
		name := doc.Names.At(int32(v))
		if origin, ok := doc.VertexAttrs.At(v).Get(result.KeyOrigin); ok {
			name = origin.Value
		}
		names.Append(name)
	}
	return names
}

// looksLikeGraph reports whether text begins as DOT, GML, GraphML or JSON does. It
// only chooses between two error messages, as a vertex may have any name.
func looksLikeGraph(blocks [][]lists.Line) bool {
	first := slices.IndexFunc(blocks, func(lines []lists.Line) bool { return len(lines) > 0 })
	if first < 0 {
		return false
	}
	text := strings.TrimSpace(blocks[first][0].Text)
	begins := func(prefix string) bool { return strings.HasPrefix(text, prefix) }
	openings := []string{"strict ", "graph ", "graph{", "digraph ", "//", "/*", "<", `{"`}
	return text == "{" || slices.ContainsFunc(openings, begins)
}

// forOneGraph returns the starts of a file that is all about one graph. Blank lines
// then separate nothing.
func (f *startFile) forOneGraph() []start {
	if !f.listed {
		return f.starts
	}
	whole := f.starts[0]
	whole.lines = nil
	for _, block := range f.starts {
		whole.lines = append(whole.lines, block.lines...)
	}
	return []start{whole}
}

// setsOn returns the sets of a start as vertices of doc.
func (s start) setsOn(doc *formats.Document, costs *result.Costs) (cover.Family, error) {
	if s.names == nil {
		sets, err := s.listedSets(doc, costs)
		switch {
		case err == nil:
			return sets, nil
		case s.notResult != nil:
			return nil, s.notResult
		}
		return nil, cli.Locate(s.place, err)
	}
	index := lists.Index(&doc.Names)
	vertex := make([]int32, s.names.Len())
	for i := range vertex {
		name := s.names.At(int32(i))
		v, known := index[name]
		if !known {
			return nil, fmt.Errorf("%s: the graph has no vertex %q; check that the result belongs to it", s.place, name)
		}
		vertex[i] = v
	}
	return Renumber(s.sets, vertex), nil
}

// listedSets reads the lines as sets or, failing that, as steps.
func (s start) listedSets(doc *formats.Document, costs *result.Costs) (cover.Family, error) {
	sets, notSets := lists.Sets(s.lines, &doc.Names)
	if notSets == nil {
		return sets, nil
	}
	steps, err := lists.Steps(s.lines)
	if err != nil {
		return nil, notSets
	}
	return lists.Replay(costs.Graph(doc), &doc.Names, steps, nil)
}
