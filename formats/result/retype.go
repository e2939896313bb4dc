package result

import "example.com/cleave/formats"

// carriedKinds has the types of the annotations that later tools carry through.
var carriedKinds = map[string]formats.Kind{
	KeyMemberCount: formats.Int, KeySourceBudget: formats.Int, KeyReducible: formats.Bool, KeyUniversal: formats.Bool,
}

// Retype gives an earlier tool's annotations the types that DOT has lost, and
// spells its lists of members as [Members] would with the same value of array.
// It changes the table of vertices in place.
func Retype(doc *formats.Document, array bool) {
	if !ProblemOf(doc).Known() {
		return
	}
	doc.Attrs = withKinds(doc.Attrs)
	for v, attrs := range doc.VertexAttrs {
		if list, ok := attrs.Get(KeyMembers); ok && array != (list.Kind == formats.JSON) {
			attrs = respellMembers(attrs, array)
		}
		doc.VertexAttrs[v] = withKinds(attrs)
	}
}

func withKinds(attrs formats.Attrs) formats.Attrs {
	for _, attr := range attrs {
		if kind, ours := carriedKinds[attr.Key]; ours && attr.Kind == formats.Text {
			attr.Kind = kind
			attrs = attrs.With(attr)
		}
	}
	return attrs
}

// respellMembers leaves a list alone unless its count shows it to be a tool's.
func respellMembers(attrs formats.Attrs, array bool) formats.Attrs {
	names, err := MemberNames(attrs)
	spelt := listMembers(names, array)
	given, _ := attrs.Get(KeyMemberCount)
	if counted, _ := spelt.Get(KeyMemberCount); err != nil || given.Value != counted.Value {
		return attrs
	}
	return attrs.With(spelt...)
}
