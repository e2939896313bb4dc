package dot

import (
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// A scope is a graph or subgraph. A named one can be opened again, and then
// has its earlier vertices and defaults.
type scope struct {
	node, edge defaults
	children   map[string]*scope
	// The vertices are gathered only if an edge needs them: those in members,
	// and those in the unread parts of the parser's log.
	members []int32
	has     map[int32]bool
	unread  []span
}

type span struct{ from, to int }

// defaults are the attributes that new vertices, or new edges, begin with.
type defaults struct {
	own formats.Attrs // set in this scope
	all formats.Attrs // those over the enclosing scopes'
}

func (d *defaults) add(b *parse.Builder, attrs formats.Attrs) {
	d.own = b.Merge(d.own, attrs)
	d.all = b.Merge(d.all, attrs)
}

func (d *defaults) inherit(b *parse.Builder, parent defaults) { d.all = b.Merge(parent.all, d.own) }

func (s *scope) child(name string) *scope {
	if s.children == nil {
		s.children = make(map[string]*scope)
	}
	if s.children[name] == nil {
		s.children[name] = &scope{}
	}
	return s.children[name]
}

func (e end) single() bool { return e.to == e.from+1 }

func (e end) empty() bool { return e.sub != nil && len(e.sub.members)+len(e.sub.unread) == 0 }

// sides returns the vertices on each side of an edge operator, or none if a side has none.
func (p *parser) sides(left, right end) (tails, heads []int32) {
	if left.empty() || right.empty() {
		return nil, nil
	}
	return p.members(left), p.members(right)
}

// members returns the vertices at one end of an edge. Each entry of the log is
// read at most once for each subgraph around it.
func (p *parser) members(e end) []int32 {
	s := e.sub
	if s == nil {
		return p.vertices[e.from:e.to]
	}
	if s.has == nil {
		s.has = make(map[int32]bool)
	}
	for _, part := range s.unread {
		for _, v := range p.mentions[part.from:part.to] {
			if !s.has[v] {
				s.has[v] = true
				s.members = append(s.members, v)
			}
		}
	}
	s.unread = nil
	return s.members
}
