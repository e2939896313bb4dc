package result

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/cleave/core/cover"
	"example.com/cleave/formats"
)

// The keys of the annotations on vertices and edges.
const (
	KeySets   = "sets"   // the numbers of the sets that hold it, from 1
	KeyEdit   = "edit"   // Add or Delete
	KeyOrigin = "origin" // the vertex that a copy came from
)

// The values of KeyEdit.
const (
	Add    = "add"
	Delete = "delete"
)

// graphKeys lists every attribute that a Result can put on a graph, but for costKeys.
var graphKeys = []string{
	"problem", "cost", "lower_bound", "upper_bound", "status", "k", "answer", "splits", "additions", "deletions",
	"cluster_graph", "shard", "shard_sets", "shard_bound", "shard_of", keyCertified,
}

// On returns a copy of doc that carries r in place of any earlier result. The
// copy shares the graph and the names. Vertices and edges get no attributes of
// their own: writers derive those from the sets, through [Marks].
func (r Result) On(doc *formats.Document) *formats.Document {
	out := *doc
	out.Attrs = doc.Attrs.Without(graphKeys...)
	if ProblemOf(doc).Known() {
		out.Attrs = out.Attrs.Without(scoreKeys...)
	}
	if r.Costs != nil || recordsCosts(doc) {
		out.Attrs = out.Attrs.Without(costKeys...)
	}
	out.Attrs = out.Attrs.With(r.attrs()...)
	out.Sets = r.Sets
	if out.Sets == nil && r.CostAmount() != nil {
		out.Sets = cover.Family{}
	}
	stale := []string{KeySets}
	out.VertexAttrs = without(doc.VertexAttrs, stale)
	// On a graph that no tool has seen, this key is the user's own.
	if ProblemOf(doc).Known() || r.Problem.Edits() {
		stale = append(stale, KeyEdit)
	}
	out.EdgeAttrs = without(doc.EdgeAttrs, stale)
	r.markAdded(&out)
	return &out
}

// markAdded marks the pairs of negative weight that lie in a set. They are the only
// added pairs that a document lists among its edges.
func (r Result) markAdded(doc *formats.Document) {
	apart := r.Costs.apartPairs(doc)
	if apart == nil {
		return
	}
	marks := Marks{lists: r.Sets.Memberships(doc.Graph.Order())}
	doc.EdgeAttrs = slices.Clone(doc.EdgeAttrs)
	for _, e := range apart {
		if sets, _ := marks.Edge(nil, e); len(sets) > 0 {
			i := doc.Graph.EdgeIndex(e.U, e.V)
			doc.EdgeAttrs[i] = doc.EdgeAttrs[i].With(formats.Attr{Key: KeyEdit, Value: Add})
		}
	}
}

// Clashes returns the keys of the user's own attributes on doc that give way when
// a result records the costs c.
func (c *Costs) Clashes(doc *formats.Document) (keys []string) {
	for _, attr := range doc.Attrs {
		if c != nil && !recordsCosts(doc) && slices.Contains(costKeys, attr.Key) {
			keys = append(keys, attr.Key)
		}
	}
	return keys
}

// Clashes returns the keys of the user's own attributes on doc that give way when
// it gets a result for problem. It returns none if they are an earlier result's.
func Clashes(doc *formats.Document, problem Problem) (keys []string) {
	if ProblemOf(doc).Known() {
		return nil
	}
	note := func(table formats.Table, reserved ...string) {
		for _, attrs := range table {
			for _, attr := range attrs {
				if slices.Contains(reserved, attr.Key) && !slices.Contains(keys, attr.Key) {
					keys = append(keys, attr.Key)
				}
			}
		}
	}
	note(formats.Table{doc.Attrs}, graphKeys...)
	note(doc.VertexAttrs, KeySets)
	note(doc.EdgeAttrs, KeySets)
	if problem.Edits() {
		note(doc.EdgeAttrs, KeyEdit)
	}
	return keys
}

func without(table formats.Table, keys []string) formats.Table {
	if !slices.ContainsFunc(table, func(attrs formats.Attrs) bool { return len(attrs.Without(keys...)) < len(attrs) }) {
		return table
	}
	var rest formats.Table // it stays empty where the keys were all that there was
	for i, attrs := range table {
		rest.Set(i, attrs.Without(keys...))
	}
	return rest
}

func (r Result) attrs() formats.Attrs {
	var attrs formats.Attrs
	text := func(key, value string) {
		if value != "" {
			attrs = append(attrs, formats.Attr{Key: key, Value: value})
		}
	}
	number := func(key string, value *int) {
		if value != nil {
			attrs = append(attrs, formats.Attr{Key: key, Value: strconv.Itoa(*value), Kind: formats.Int})
		}
	}
	amount := func(key string, whole *int, decimal *Amount) {
		number(key, whole)
		if whole == nil && decimal != nil {
			attrs = append(attrs, decimal.attr(key))
		}
	}
	text("problem", string(r.Problem))
	amount("cost", r.Cost, r.decimalCost)
	amount("lower_bound", r.LowerBound, r.decimalBound)
	number("upper_bound", r.UpperBound)
	text("status", string(r.Status))
	amount("k", r.Budget, r.decimalBudget)
	text("answer", string(r.Answer))
	number("splits", r.Splits)
	number("additions", r.Additions)
	number("deletions", r.Deletions)
	if r.Costs != nil {
		attrs = append(attrs, r.Costs.attrs()...)
	}
	if r.Clusters {
		attrs = append(attrs, formats.Attr{Key: "cluster_graph", Value: "true", Kind: formats.Bool})
	}
	if s := r.Shard; s != nil {
		text("shard", fmt.Sprintf("%d/%d", s.Number, s.Count))
		number("shard_sets", &s.Sets)
		number("shard_bound", &s.Bound)
		text("shard_of", s.Fingerprint)
	}
	return attrs
}
