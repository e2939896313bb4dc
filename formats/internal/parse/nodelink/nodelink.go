// Package nodelink reads node-link JSON, as written by NetworkX, D3 and cleave.
package nodelink

import (
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

type parser struct {
	scanner
	b    *parse.Builder
	list formats.Attrs
	state
}

// state is what is known of the graph being read.
type state struct {
	hasNodes, hasEdges, directed bool
	// order counts the nodes, and numeric says that some node's id is a number.
	order   int64
	numeric bool
	// later holds the edges that came before the nodes.
	later []edge
	sets  [][]string
}

type edge struct {
	ends  [2]formats.Attr
	attrs formats.Attrs
	line  int
}

// New returns a parser of a sequence of graphs, or of one array of them such
// as jq -s makes.
func New(in *parse.Input, b *parse.Builder) parse.Parser {
	p := &parser{scanner: scanner{in: in}, b: b}
	inArray := false
	return func() *formats.Document {
		if inArray && !p.accept(',') {
			if inArray = false; !p.accept(']') {
				p.unexpected(", or ]")
			}
		}
		if !inArray && p.accept('[') {
			if inArray = true; in.SkipSpace() != '{' {
				in.Fail("this JSON array is not a node-link graph; give an object with \"nodes\" and \"edges\", or an edge list")
			}
		}
		if !inArray && in.SkipSpace() == parse.EOF {
			return nil
		}
		return p.graph()
	}
}

func (p *parser) graph() *formats.Document {
	p.state = state{}
	p.in.SkipSpace()
	line := p.in.Line()
	p.object(p.member)
	if !p.hasEdges {
		p.in.FailAt(line, "this JSON is not a node-link graph, as it has no \"edges\" or \"links\"; write it with networkx.node_link_data, or as GraphML")
	}
	for _, e := range p.later {
		p.connect(e)
	}
	if p.directed {
		p.b.AllDirected()
	}
	p.resolveSets(line)
	p.b.Doc.Attrs = parse.Distinct(p.b.Doc.Attrs)
	return p.b.Finish()
}

func (p *parser) member(key string) {
	switch doc := &p.b.Doc; {
	case key == "nodes":
		p.array(p.node)
		p.hasNodes, p.order = true, int64(p.b.Order())
	case key == "edges" || key == "links":
		p.array(p.edge)
		p.hasEdges = true
	case key == "sets":
		p.array(func() {
			var set []string
			p.array(func() { set = append(set, p.value("").Value) })
			p.sets = append(p.sets, set)
		})
	case key == "graph" && p.in.SkipSpace() == '{':
		p.object(func(key string) {
			if attr := p.value(key); key == "name" && attr.Kind == formats.Text {
				doc.Name = attr.Value
			} else {
				doc.Attrs = append(doc.Attrs, attr)
			}
		})
	case key == "directed":
		p.directed = p.value(key).Value == "true"
	default:
		p.value(key)
	}
}

// attrs reads an object into a list that is valid until the next call.
func (p *parser) attrs() formats.Attrs {
	p.list = p.list[:0]
	p.object(func(key string) {
		attr := p.value(key)
		// Other formats hold the numbers of an item's sets as text.
		if key == "sets" && attr.Kind == formats.JSON && attr.Value[0] == '[' && strings.Trim(attr.Value[1:], "0123456789,") == "]" {
			attr = formats.Attr{Key: key, Value: strings.ReplaceAll(strings.Trim(attr.Value, "[]"), ",", " ")}
		}
		p.list = append(p.list, attr)
	})
	return parse.Distinct(p.list)
}

// take removes the first attribute that has one of the keys, and returns it.
func take(attrs *formats.Attrs, keys ...string) (formats.Attr, bool) {
	for _, key := range keys {
		if i := slices.IndexFunc(*attrs, func(a formats.Attr) bool { return a.Key == key }); i >= 0 {
			attr := (*attrs)[i]
			*attrs = slices.Delete(*attrs, i, i+1)
			return attr, true
		}
	}
	return formats.Attr{}, false
}

func (p *parser) node() {
	var id formats.Attr
	var attrs formats.Attrs
	order := p.b.Order()
	if p.in.SkipSpace() == '{' {
		var ok bool
		attrs = p.attrs()
		if id, ok = take(&attrs, "id", "key", "name"); !ok {
			id.Value = strconv.Itoa(order)
		}
	} else {
		id = p.value("")
	}
	v := p.b.Vertex([]byte(id.Value))
	if int(v) < order {
		p.in.Fail("a second node has the id %s; give each its own", parse.Quote(id.Value))
	}
	p.numeric = p.numeric || id.Kind == formats.Int
	p.b.Annotate(v, slices.Clone(attrs))
}

func (p *parser) edge() {
	var e edge
	var attrs formats.Attrs
	var hasSource, hasTarget bool
	if p.in.SkipSpace() == '[' {
		p.array(func() { attrs = append(attrs, p.value("")) })
		if hasSource = len(attrs) == 2; hasSource {
			e.ends, attrs, hasTarget = [2]formats.Attr(attrs), nil, true
		}
	} else {
		attrs = p.attrs()
		e.ends[0], hasSource = take(&attrs, "source", "from")
		e.ends[1], hasTarget = take(&attrs, "target", "to")
	}
	if !hasSource || !hasTarget {
		p.in.Fail("the edge lacks \"source\" or \"target\"; write the graph in node-link form, or as GraphML")
	}
	if e.line = p.in.Line(); len(attrs) > 0 {
		e.attrs = slices.Clone(attrs)
	}
	if p.hasNodes {
		p.connect(e)
	} else {
		p.b.CheckSize(int64(len(p.later)) + 1)
		p.later = append(p.later, e)
	}
}

func (p *parser) connect(e edge) {
	u := p.end(e.ends[0], e.line)
	p.b.Edge(u, p.end(e.ends[1], e.line), e.attrs)
}

// end returns the vertex that an edge names. Where no id is a number, a number
// is a place in the list of nodes, as in D3.
func (p *parser) end(id formats.Attr, line int) int32 {
	if i, ok := parse.Natural(id.Value); ok && id.Kind == formats.Int && !p.numeric && p.order > 0 {
		v := p.b.Find([]byte(id.Value))
		switch {
		case v >= 0 && int64(v) != i:
			p.in.FailAt(line, "%d may be an id or a place in \"nodes\"; write ids as strings in both places", i)
		case i >= p.order:
			p.in.FailAt(line, "the edge ends at node number %d, but there are only %d; correct it", i, p.order)
		}
		return int32(i)
	}
	if id.Kind == formats.JSON && id.Value[0] != '[' && p.b.Find([]byte(id.Value)) < 0 {
		p.in.FailAt(line, "the edge ends at %s, which is not an id; give the id alone", parse.Quote(id.Value))
	}
	order := p.b.Order()
	v := p.b.Vertex([]byte(id.Value))
	if int(v) == order && p.order > 0 {
		if id.Kind == formats.Int { // early NetworkX wrote places here, even among numbered nodes
			p.in.FailAt(line, "the edge ends at %s, which is no node's id; add the node, or give ids and not places in the list", id.Value)
		}
		if int64(order) == p.order {
			p.in.Warn(line, "the edge ends at %s, which is no node's id; it and any others were added as vertices", parse.Quote(id.Value))
		}
	}
	return v
}

func (p *parser) resolveSets(line int) {
	if p.sets == nil {
		return
	}
	lastSet := make([]int, p.b.Order())
	for i, names := range p.sets {
		set := make([]int32, len(names))
		for j, name := range names {
			if set[j] = p.b.Find([]byte(name)); set[j] < 0 {
				p.in.FailAt(line, "set %d holds %s, which is no node's id; correct \"sets\"", i+1, parse.Quote(name))
			}
			if lastSet[set[j]] == i+1 {
				p.in.FailAt(line, "set %d holds %s twice; correct \"sets\"", i+1, parse.Quote(name))
			}
			lastSet[set[j]] = i + 1
		}
		p.b.Doc.Sets = append(p.b.Doc.Sets, set)
	}
}
