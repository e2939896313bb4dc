package result

import (
	"encoding/json"
	"strconv"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
)

// The keys of the annotations on a vertex that stands for others.
const (
	KeyMembers     = "members"      // their names
	KeyMemberCount = "member_count" // their number
	KeyReducible   = "reducible"    // whether the neighbours of a critical clique are a clique
)

// The keys of the annotations on an instance that was made from another.
const (
	KeySourceProblem = "source_problem" // the problem that it was made from
	KeySourceBudget  = "source_k"       // the budget of that problem
	KeyUniversal     = "universal"      // on a vertex that was added next to all others
)

// Derive returns a document for a graph g that was made from that of doc. Vertex
// v has the attributes of origin[v], unless that is past the vertices of doc, and
// an edge has those of the edge between the origins of its ends, if there is one.
// The vertices are yet to be named.
func Derive(doc *formats.Document, g *graph.Graph, origin []int32) *formats.Document {
	out := &formats.Document{Name: doc.Name, Graph: g, Attrs: doc.Attrs}
	if len(doc.VertexAttrs) > 0 {
		out.VertexAttrs = make(formats.Table, len(origin))
		for v, was := range origin {
			out.VertexAttrs[v] = doc.VertexAttrs.At(int(was))
		}
	}
	if len(doc.EdgeAttrs) == 0 {
		return out
	}
	for i, e := range g.Edges() {
		if u, v := origin[e.U], origin[e.V]; int(max(u, v)) < doc.Graph.Order() {
			if was := doc.Graph.EdgeIndex(u, v); was >= 0 {
				out.EdgeAttrs.Set(i, doc.EdgeAttrs.At(was))
			}
		}
	}
	return out
}

// Members returns the attributes that list and count some vertices of doc. The
// list is a JSON array if asked, and otherwise names with spaces between them,
// quoted where an edge list would quote them.
func Members(doc *formats.Document, members []int32, array bool) formats.Attrs {
	names := make([]string, len(members))
	for i, v := range members {
		names[i] = doc.Names.At(v)
	}
	return listMembers(names, array)
}

// listMembers may change names.
func listMembers(names []string, array bool) formats.Attrs {
	list := formats.Attr{Key: KeyMembers}
	if array {
		var text strings.Builder
		encoder := json.NewEncoder(&text)
		encoder.SetEscapeHTML(false)
		_ = encoder.Encode(names) // strings can always be encoded
		list.Value, list.Kind = strings.TrimSuffix(text.String(), "\n"), formats.JSON
	} else {
		for i, name := range names {
			names[i] = spell.Word(name)
		}
		list.Value = strings.Join(names, " ")
	}
	return formats.Attrs{list, {Key: KeyMemberCount, Value: strconv.Itoa(len(names)), Kind: formats.Int}}
}

// MembersLabel returns a Graphviz label for a vertex that stands for some vertices
// of doc. It shows the labels or names of the first few.
func MembersLabel(doc *formats.Document, members []int32) formats.Attr {
	const most = 4
	shown, rest := members, ""
	if len(members) > most {
		shown, rest = members[:most-1], `\nand `+strconv.Itoa(len(members)-most+1)+" more"
	}
	texts := make([]string, len(shown))
	for i, v := range shown {
		texts[i], _ = spell.DOTLabel(doc.Names.At(v))
		if own, ok := doc.VertexAttrs.At(int(v)).Get("label"); ok && own.Kind != formats.HTML && !strings.Contains(own.Value, `\`) {
			texts[i] = own.Value
		}
	}
	return formats.Attr{Key: "label", Value: strings.Join(texts, ", ") + rest}
}
