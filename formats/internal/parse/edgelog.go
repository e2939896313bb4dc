package parse

import (
	"iter"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// An edgeLog lists edges as the file gave them, with loops and repeats.
type edgeLog struct {
	// The ends are in full blocks of blockLen edges, and then in the open one.
	full [][]graph.Edge
	open []graph.Edge
	// attrs has a table for each block, as far as the last edge with attributes.
	attrs    []formats.Table
	defaults []defaultsRun
}

// A defaultsRun holds the defaults of the edges from first up to the next run.
type defaultsRun struct {
	first int
	attrs formats.Attrs
}

// A loggedEdge is one mention of an edge, from U to V.
type loggedEdge struct {
	*graph.Edge
	defaults, own formats.Attrs
}

func (l *edgeLog) size() int { return len(l.full)*blockLen + len(l.open) }

func (l *edgeLog) hasAttrs() bool { return l.attrs != nil || l.defaults != nil }

func (l *edgeLog) blocks() [][]graph.Edge { return append(l.full, l.open) }

func (l *edgeLog) add(u, v int32) {
	if len(l.open) == blockLen {
		l.full = append(l.full, l.open)
		l.open = make([]graph.Edge, 0, blockLen)
	}
	l.open = append(l.open, graph.Edge{U: u, V: v})
}

func (l *edgeLog) annotateLast(attrs formats.Attrs) {
	block := len(l.full)
	for len(l.attrs) <= block {
		l.attrs = append(l.attrs, nil)
	}
	if block > 0 && l.attrs[block] == nil {
		l.attrs[block] = make(formats.Table, blockLen)
	}
	l.attrs[block].Set(len(l.open)-1, attrs)
}

func (l *edgeLog) setDefaults(attrs formats.Attrs) {
	var current formats.Attrs
	if len(l.defaults) > 0 {
		current = l.defaults[len(l.defaults)-1].attrs
	}
	if !attrs.Is(current) {
		l.defaults = append(l.defaults, defaultsRun{l.size(), attrs})
	}
}

// all yields the edges that are not loops, in order.
func (l *edgeLog) all() iter.Seq[loggedEdge] {
	return func(yield func(loggedEdge) bool) {
		var defaults formats.Attrs
		runs := l.defaults
		for number, block := range l.blocks() {
			var table formats.Table
			if number < len(l.attrs) {
				table = l.attrs[number]
			}
			for i, e := range block {
				for len(runs) > 0 && runs[0].first <= number*blockLen+i {
					defaults = runs[0].attrs
					runs = runs[1:]
				}
				if e.U != e.V && !yield(loggedEdge{&block[i], defaults, table.At(i)}) {
					return
				}
			}
		}
	}
}
