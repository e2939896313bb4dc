package nodelink

import (
	"bytes"
	"strconv"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// An id is a value that names a vertex.
type id struct {
	text  []byte
	kind  formats.Kind
	given bool
}

func (d *id) set(text []byte, kind formats.Kind) {
	*d = id{append(d.text[:0], text...), kind, true}
}

// takeFrom gives an id that is still missing the value of the first of the keys
// that attrs has, and returns the other attributes.
func (d *id) takeFrom(attrs formats.Attrs, keys ...string) formats.Attrs {
	for _, key := range keys {
		if d.given {
			break
		}
		if attr, found := attrs.Get(key); found {
			d.set([]byte(attr.Value), attr.Kind)
			attrs = attrs.Without(key)
		}
	}
	return attrs
}

// A laterEdge waits for the nodes to be read.
type laterEdge struct {
	attrs formats.Attrs
	kinds [2]formats.Kind
	line  int
}

func (p *parser) forgetIDs() {
	p.ids[0].given = false
	p.ids[1].given = false
}

// attrs reads an object. The values of the given keys go to p.ids, and the other
// members are returned.
func (p *parser) attrs(idKeys ...string) formats.Attrs {
	list := p.lists.Begin()
	p.object(func(key []byte) {
		value, kind := p.value()
		for i, idKey := range idKeys {
			if string(key) == idKey {
				p.ids[i].set(value, kind)
				return
			}
		}
		p.add(key, value, kind)
	})
	return p.lists.End(list)
}

// add puts a member into the open list. It may change the value.
func (p *parser) add(key, value []byte, kind formats.Kind) {
	p.lists.Key(key)
	if string(key) != "sets" || kind != formats.JSON || !isNumberList(value) {
		p.lists.Value(value, kind)
		return
	}
	// Other formats hold the numbers of an item's sets as text.
	for i, c := range value {
		if c == ',' {
			value[i] = ' '
		}
	}
	p.lists.Value(value[1:len(value)-1], formats.Text)
}

func isNumberList(value []byte) bool {
	other := func(r rune) bool { return r != ',' && !parse.IsDigit(int(r)) }
	return value[0] == '[' && !bytes.ContainsFunc(value[1:len(value)-1], other)
}

func (p *parser) node() {
	p.forgetIDs()
	name := &p.ids[0]
	if p.in.SkipSpace() != '{' {
		name.set(p.value())
		p.addNode(nil)
		return
	}
	attrs := name.takeFrom(p.attrs("id"), "key", "name")
	if !name.given && p.hasData(attrs, "id") {
		p.element(attrs, "nodes")
		return
	}
	if !name.given {
		name.set(strconv.AppendInt(nil, int64(p.b.Order()), 10), formats.Text)
	}
	p.addNode(attrs)
}

// addNode adds the vertex that p.ids names.
func (p *parser) addNode(attrs formats.Attrs) {
	name := p.ids[0]
	order := p.b.Order()
	v := p.b.Vertex(name.text)
	if int(v) < order {
		p.in.Fail("a second node has the id %s; give each its own", parse.Quote(name.text))
	}
	p.order = int64(p.b.Order())
	p.numeric = p.numeric || name.kind == formats.Int
	p.b.Annotate(v, attrs)
}

func (p *parser) edge() {
	p.forgetIDs()
	if p.in.SkipSpace() == '[' {
		p.pair()
		p.addEdge(nil)
		return
	}
	attrs := p.attrs("source", "target")
	attrs = p.ids[0].takeFrom(attrs, "from")
	attrs = p.ids[1].takeFrom(attrs, "to")
	if !p.ids[0].given && p.hasData(attrs, "source") {
		p.element(attrs, "edges")
		return
	}
	p.addEdge(attrs)
}

// pair reads an edge that is an array of its ends.
func (p *parser) pair() {
	count := 0
	p.array(func() {
		p.ids[min(count, 1)].set(p.value())
		count++
	})
	if count != 2 {
		p.forgetIDs()
	}
}

// addEdge adds the edge whose ends p.ids names, or keeps it until there are nodes.
func (p *parser) addEdge(attrs formats.Attrs) {
	source, target := p.ids[0], p.ids[1]
	if !source.given || !target.given {
		p.in.Fail(`the edge lacks "source" or "target"; write the graph in node-link form, or as GraphML`)
	}
	if p.hasNodes {
		u := p.end(source, 0)
		p.b.Edge(u, p.end(target, 0), attrs)
		return
	}
	p.b.CheckSize(int64(len(p.later)) + 1)
	p.later = append(p.later, laterEdge{attrs, [2]formats.Kind{source.kind, target.kind}, p.in.Line()})
	p.laterEnds.Append(string(source.text))
	p.laterEnds.Append(string(target.text))
}

func (p *parser) connectLater() {
	for i, e := range p.later {
		var ends [2]int32
		for side, kind := range e.kinds {
			p.ids[0].set([]byte(p.laterEnds.At(int32(2*i+side))), kind)
			ends[side] = p.end(p.ids[0], e.line)
		}
		p.b.Edge(ends[0], ends[1], e.attrs)
	}
}

// end returns the vertex that an edge names on the given line, or on the marked
// one if that is 0. Where no id is a number, a number is a place in the list of
// nodes, as in D3.
func (p *parser) end(name id, line int) int32 {
	v := p.b.Find(name.text)
	var place int64
	isPlace := false
	if name.kind == formats.Int && !p.numeric && !p.cytoscape && p.order > 0 {
		place, isPlace = parse.Natural(name.text)
	}
	if v >= 0 && (!isPlace || int64(v) == place) {
		return v
	}
	if line == 0 {
		line = p.in.Line()
	}
	switch {
	case isPlace && v >= 0:
		p.in.FailAt(line, `%d may be an id or a place in "nodes"; write ids as strings in both places`, place)
	case isPlace && place >= p.order:
		p.in.FailAt(line, "the edge ends at node number %d, but there are only %d; correct it", place, p.order)
	case isPlace:
		return int32(place)
	case name.kind == formats.JSON && name.text[0] != '[':
		p.in.FailAt(line, "the edge ends at %s, which is not an id; give the id alone", parse.Quote(name.text))
	case p.order == 0:
	case name.kind == formats.Int: // early NetworkX wrote places here, even among numbered nodes
		p.in.FailAt(line, "the edge ends at %s, which is no node's id; add the node, or give ids and not places in the list",
			parse.Quote(name.text))
	case int64(p.b.Order()) == p.order:
		p.in.Warn(line, "the edge ends at %s, which is no node's id; it and any others were added as vertices",
			parse.Quote(name.text))
	}
	return p.b.Vertex(name.text)
}
