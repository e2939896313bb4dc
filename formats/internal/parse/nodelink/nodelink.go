// Package nodelink reads graphs in JSON: the node-link form that NetworkX, D3 and
// cleave write, and Cytoscape's form.
package nodelink

import (
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

type parser struct {
	scanner
	b     *parse.Builder
	lists *parse.Lists
	// inArray says that the graphs are the items of an array.
	inArray bool
	// ids holds the id of the node, or the ends of the edge, that is being read.
	ids [2]id
	state
}

// state is what is known of the graph being read.
type state struct {
	hasNodes, hasEdges, directed bool
	// order counts the nodes, and numeric says that some node's id is a number.
	order   int64
	numeric bool
	// later holds the edges that came before the nodes, and laterEnds their ends.
	later     []laterEdge
	laterEnds formats.Names
	// members holds the members of the sets, and setEnds where each set ends.
	members formats.Names
	setEnds []int
	// cytoscape says that the items have Cytoscape's form, and wrapper holds the
	// members of the graph's object that may be Cytoscape's.
	cytoscape bool
	wrapper   formats.Attrs
}

// New returns a parser of a sequence of graphs, or of one array of them such
// as jq -s makes.
func New(in *parse.Input, b *parse.Builder) parse.Parser {
	return (&parser{scanner: scanner{in: in}, b: b, lists: parse.NewLists(in)}).next
}

func (p *parser) next() *formats.Document {
	if p.inArray && !p.accept(',') {
		p.inArray = false
		if !p.accept(']') {
			p.unexpected(", or ]")
		}
	}
	opensArray := !p.inArray && p.accept('[')
	if opensArray {
		p.inArray = true
		if p.in.SkipSpace() != '{' {
			p.in.Fail(`this JSON array is not a node-link graph; give an object with "nodes" and "edges", or an edge list`)
		}
	}
	if p.in.SkipSpace() == parse.EOF && !p.inArray {
		return nil
	}
	return p.graph(opensArray)
}

// graph reads an object. If that opens an array, it may prove to be no graph, but
// the first of a list of Cytoscape's elements.
func (p *parser) graph(opensArray bool) *formats.Document {
	p.state = state{}
	line := p.in.Line()
	p.object(p.member)
	switch {
	case p.hasEdges:
		p.networkData()
	case opensArray && !p.hasNodes && isElement(p.wrapper):
		p.inArray = false
		p.element(p.wrapper, "")
		p.rest(']', func() { p.element(p.attrs(), "") })
	default:
		p.in.FailAt(line, `this JSON is not a node-link graph, as it has no "edges", "links" or "elements"; `+
			"write it with networkx.node_link_data, or as GraphML")
	}
	p.connectLater()
	if p.directed {
		p.b.AllDirected()
	}
	p.resolveSets(line)
	p.useNames()
	p.state = state{}
	p.b.Doc.Attrs = parse.Distinct(p.b.Doc.Attrs)
	return p.b.Finish()
}

func (p *parser) member(key []byte) {
	switch name := string(key); {
	case name == "nodes":
		p.array(p.node)
		p.hasNodes = true
	case name == "edges" || name == "links":
		p.array(p.edge)
		p.hasEdges = true
	case name == "elements" && !p.hasEdges && !p.hasNodes:
		p.elements()
	case name == "sets":
		p.array(p.set)
	case name == "graph" && p.in.SkipSpace() == '{':
		p.object(func(key []byte) { p.describeGraph(p.attr(string(key))) })
	case name == "directed":
		p.directed = p.attr(name).Value == "true"
	case name == "data" || name == "group" || name == "position":
		p.wrapper = p.wrapper.With(p.attr(name))
	default:
		p.skip(1)
	}
}

func (p *parser) describeGraph(attr formats.Attr) {
	if attr.Key == "name" && attr.Kind == formats.Text {
		p.b.Doc.Name = attr.Value
	} else {
		p.b.Doc.Attrs = append(p.b.Doc.Attrs, attr)
	}
}

func (p *parser) set() {
	p.array(func() {
		name, _ := p.value()
		p.members.Append(string(name))
	})
	p.setEnds = append(p.setEnds, p.members.Len())
}

// resolveSets finds the members of the sets, once all the vertices are known.
func (p *parser) resolveSets(line int) {
	if p.setEnds == nil {
		return
	}
	vertices := make([]int32, p.members.Len())
	lastSet := make([]int, p.b.Order())
	p.b.Doc.Sets = make([][]int32, len(p.setEnds))
	begin := 0
	for i, end := range p.setEnds {
		for at := begin; at < end; at++ {
			name := p.members.At(int32(at))
			v := p.b.Find([]byte(name))
			if v < 0 {
				p.in.FailAt(line, `set %d holds %s, which is no node's id; correct "sets"`, i+1, parse.Quote(name))
			}
			if lastSet[v] == i+1 {
				p.in.FailAt(line, `set %d holds %s twice; correct "sets"`, i+1, parse.Quote(name))
			}
			lastSet[v] = i + 1
			vertices[at] = v
		}
		p.b.Doc.Sets[i] = vertices[begin:end:end]
		begin = end
	}
}
