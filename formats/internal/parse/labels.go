package parse

import "example.com/cleave/formats"

// UseLabels names each vertex by its label, if all have one and no two are alike.
// The labels are then no attributes any more.
func (b *Builder) UseLabels() {
	if !b.rename("label") {
		return
	}
	for v, attrs := range b.Doc.VertexAttrs {
		b.Doc.VertexAttrs[v] = attrs.Without("label")
	}
}

// NameBy is like [Builder.UseLabels] for any attribute, in a format whose program
// knows a vertex by its id. The attribute stays, and the ids become attributes too,
// unless they are the names already.
func (b *Builder) NameBy(key string) {
	table := b.Doc.VertexAttrs
	ids := b.table.names
	differ := false
	for v := range ids.Len() {
		name, _ := table.At(v).Get(key)
		differ = differ || name.Value != ids.At(int32(v))
	}
	if !differ || !b.rename(key) {
		return
	}
	for v, attrs := range table {
		if _, taken := attrs.Get("id"); !taken {
			table[v] = attrs.With(formats.Attr{Key: "id", Value: ids.At(int32(v))})
		}
	}
}

// rename gives the vertices the values of an attribute for names, and reports
// whether it could.
func (b *Builder) rename(key string) bool {
	var names nameTable
	for v := range b.Order() {
		attr, ok := b.Doc.VertexAttrs.At(v).Get(key)
		name := []byte(attr.Value)
		x := decimal(name)
		if !ok || attr.Kind == formats.JSON || names.find(name, x) >= 0 {
			return false
		}
		b.in.CheckName(len(name))
		names.add(name, x)
	}
	b.table = names
	return true
}
