package result

import (
	"fmt"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// KeyWeight is the usual key of an edge's weight.
const KeyWeight = "weight"

// EdgeKey returns the first of some keys that an edge of doc has, in any case and
// as doc spells it, or "" if there is none.
func EdgeKey(doc *formats.Document, keys ...string) string {
	for _, key := range keys {
		for _, attrs := range doc.EdgeAttrs {
			for _, attr := range attrs {
				if len(attr.Key) == len(key) && attr.Value != "" && strings.EqualFold(attr.Key, key) {
					return attr.Key
				}
			}
		}
	}
	return ""
}

// Weights returns the attribute key of each edge, or nil if key is empty. An edge
// that lacks it, or has a value that is no finite number, is an error.
func Weights(doc *formats.Document, key string) ([]Amount, error) {
	if key == "" {
		return nil, nil
	}
	weights := make([]Amount, doc.Graph.Size())
	for i, e := range doc.Graph.Edges() {
		attr, _ := doc.EdgeAttrs.At(i).Get(key)
		weight, ok := ParseAmount(attr.Value)
		if !ok {
			return nil, fmt.Errorf("the edge %q -- %q %s", doc.Names.At(e.U), doc.Names.At(e.V), weightFault(doc.EdgeAttrs.At(i), key))
		}
		weights[i] = weight
	}
	return weights, nil
}

func weightFault(attrs formats.Attrs, key string) string {
	if attr, _ := attrs.Get(key); attr.Value != "" {
		return fmt.Sprintf("has %s=%.40q, which is not a finite number; correct it, or remove the edge", key, attr.Value)
	}
	var numeric []string
	for _, attr := range attrs.Without(KeySets) {
		if _, ok := ParseAmount(attr.Value); ok {
			numeric = append(numeric, attr.Key)
		}
	}
	if numeric != nil {
		return fmt.Sprintf("has no %s; give every edge one, or take the weights from %s", key, strings.Join(numeric, " or "))
	}
	return fmt.Sprintf("has no %s; give every edge one", key)
}

// Apart reports whether the attributes of an edge of a document give it a negative
// weight, so that it stands for a pair that is no edge. The costs may be nil.
func (c *Costs) Apart(attrs formats.Attrs) bool {
	if c == nil || c.WeightKey == "" {
		return false
	}
	attr, _ := attrs.Get(c.WeightKey)
	if !strings.Contains(attr.Value, "-") {
		return false
	}
	weight, _ := ParseAmount(attr.Value)
	return c.units(weight) < 0
}

// apartPairs returns the edges of doc that are [Costs.Apart].
func (c *Costs) apartPairs(doc *formats.Document) (pairs []graph.Edge) {
	if c == nil || c.WeightKey == "" {
		return nil
	}
	for i, e := range doc.Graph.Edges() {
		if c.Apart(doc.EdgeAttrs.At(i)) {
			pairs = append(pairs, e)
		}
	}
	return pairs
}

// Graph returns the graph that a solution modifies: that of doc, less the pairs
// that are [Costs.Apart]. The costs may be nil.
func (c *Costs) Graph(doc *formats.Document) *graph.Graph {
	apart := c.apartPairs(doc)
	if apart == nil {
		return doc.Graph
	}
	edges := make([]graph.Edge, 0, doc.Graph.Size()-len(apart))
	for _, e := range doc.Graph.Edges() {
		if len(apart) > 0 && e == apart[0] {
			apart = apart[1:]
		} else {
			edges = append(edges, e)
		}
	}
	return graph.New(doc.Graph.Order(), edges)
}
