package formats

import "strings"

// NameKey returns "name" if the ids of the vertices are only numbers, such as 7 or
// n7, and that attribute says more, as in the files of igraph and Cytoscape.
// Otherwise it returns "".
func (d *Document) NameKey() string {
	const key = "name"
	named := 0
	for v, attrs := range d.VertexAttrs {
		id := d.Names.At(int32(v))
		digits := strings.TrimPrefix(id, "n")
		if digits == "" || strings.Trim(digits, "0123456789") != "" {
			return ""
		}
		if attr, _ := attrs.Get(key); attr.Value != "" && attr.Value != id {
			named++
		}
	}
	if 2*named <= d.Names.Len() {
		return ""
	}
	return key
}
