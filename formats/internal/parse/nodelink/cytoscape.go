package nodelink

import (
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// In Cytoscape's JSON a node or an edge is an element, such as
//
//	{"group": "nodes", "data": {"id": "a"}, "position": {"x": 1, "y": 2}}
//
// The elements are in one list, or in two under "nodes" and "edges". Cytoscape and
// NetworkX put them under "elements", beside the "data" of the network.

// elements reads the value of "elements".
func (p *parser) elements() {
	switch p.in.SkipSpace() {
	case '[':
		p.hasEdges = true
		p.array(func() {
			if p.in.SkipSpace() == '{' {
				p.element(p.attrs(), "")
			} else { // the key has some other meaning
				p.hasEdges = false
				p.skip(2)
			}
		})
	case '{':
		p.object(func(key []byte) {
			group := string(key)
			if group != "nodes" && group != "edges" {
				p.skip(2)
				return
			}
			p.array(func() { p.element(p.attrs(), group) })
			p.hasNodes = p.hasNodes || group == "nodes"
			p.hasEdges = true
		})
	default:
		p.skip(1)
	}
}

// isElement reports whether the members of an object include an object "data".
func isElement(members formats.Attrs) bool {
	data, _ := members.Get("data")
	return strings.HasPrefix(data.Value, "{")
}

// hasData reports whether the members of an object include "data" that has a key.
func (p *parser) hasData(members formats.Attrs, key string) bool {
	_, found := p.unpack(members, "data").Get(key)
	return found
}

// unpack returns the members of the object that is the value of a key, or nil if
// that is no object.
func (p *parser) unpack(members formats.Attrs, key string) formats.Attrs {
	object, _ := members.Get(key)
	if !strings.HasPrefix(object.Value, "{") || !strings.HasSuffix(object.Value, "}") {
		return nil
	}
	inner := scanner{in: p.in.Within(object.Value)}
	list := p.lists.Begin()
	inner.object(func(key []byte) {
		value, kind := inner.value()
		p.add(key, value, kind)
	})
	return p.lists.End(list)
}

// element adds a node or an edge. If neither the caller nor the element gives its
// group, it is an edge just when it has both ends.
func (p *parser) element(members formats.Attrs, group string) {
	p.cytoscape = true
	p.forgetIDs()
	data := p.unpack(members, "data")
	if own, found := members.Get("group"); found && group == "" {
		group = own.Value
	}
	_, hasSource := data.Get("source")
	_, hasTarget := data.Get("target")
	if group == "edges" || group != "nodes" && hasSource && hasTarget {
		data = p.ids[0].takeFrom(data, "source")
		p.addEdge(p.ids[1].takeFrom(data, "target"))
		return
	}
	data = p.ids[0].takeFrom(data, "id")
	if !p.ids[0].given {
		p.in.Fail(`the element has no "data" with an "id", or with a "source" and a "target"; add it`)
	}
	for _, coordinate := range p.unpack(members, "position") {
		if _, taken := data.Get(coordinate.Key); !taken && (coordinate.Key == "x" || coordinate.Key == "y") {
			data = data.With(coordinate)
		}
	}
	p.addNode(data)
}

// networkData gives a graph of Cytoscape's its name and attributes. They are an
// object, or from NetworkX an array of pairs.
func (p *parser) networkData() {
	if !p.cytoscape {
		return
	}
	for _, attr := range p.unpack(p.wrapper, "data") {
		p.describeGraph(attr)
	}
	if data, _ := p.wrapper.Get("data"); strings.HasPrefix(data.Value, `[["`) {
		pairs := scanner{in: p.in.Within(data.Value)}
		pairs.array(func() {
			pairs.expect('[')
			key := string(pairs.text())
			pairs.expect(',')
			p.describeGraph(pairs.attr(key))
			pairs.expect(']')
		})
	}
}

// useNames names the vertices as Cytoscape shows them, where their ids are only the
// numbers that it gives out anew in each session.
func (p *parser) useNames() {
	if !p.cytoscape {
		return
	}
	for v := range int32(p.b.Order()) {
		if _, isNumber := parse.Natural(p.b.Name(v)); !isNumber {
			return
		}
	}
	p.b.NameBy("name")
}
