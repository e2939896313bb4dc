package read

import (
	"slices"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/unpack"
)

// rename names each vertex by an attribute, which stays. A vertex that lacks it
// keeps its name.
func rename(doc *formats.Document, key string, warn func(*formats.Error)) error {
	names, unnamed, err := namesBy(doc, key)
	if err != nil {
		return err
	}
	if unnamed > 0 {
		warn(formats.Errorf(0, "kept the id of %s with no %s", formats.Count(unnamed, "vertex"), parse.Quote(key)))
	}
	doc.Names = names
	return nil
}

// namesBy returns the names that an attribute gives, and counts the vertices that lack it.
func namesBy(doc *formats.Document, key string) (names formats.Names, unnamed int, err error) {
	first := make(map[string]int32) // with each name
	for v := range int32(doc.Names.Len()) {
		attr, _ := doc.VertexAttrs.At(int(v)).Get(key)
		name := attr.Value
		if name == "" {
			name = doc.Names.At(v)
			unnamed++
		}
		if u, taken := first[name]; taken {
			return names, 0, formats.Errorf(0, "naming by %s would join the vertices %s and %s as %s; "+
				"choose an attribute whose values all differ",
				parse.Quote(key), parse.Quote(doc.Names.At(u)), parse.Quote(doc.Names.At(v)), parse.Quote(name))
		}
		if len(name) > parse.MaxName {
			return names, 0, formats.Errorf(0, "a name is longer than the limit of 1 MiB; choose another attribute")
		}
		first[name] = v
		names.Append(name)
	}
	if unnamed > 0 && unnamed == doc.Names.Len() {
		return names, 0, formats.Errorf(0, "no vertex has the attribute %s%s; choose another, or leave out %v",
			parse.Quote(key), keysOf(doc.VertexAttrs.At(0)), formats.Setting{Option: "Names"})
	}
	return names, unnamed, nil
}

// keysOf spells the keys of some attributes as an aside in a message.
func keysOf(attrs formats.Attrs) string {
	if len(attrs) == 0 {
		return ""
	}
	var keys []string
	for _, attr := range attrs {
		keys = append(keys, attr.Key)
	}
	return " (one has " + unpack.List(keys) + ")"
}

// Remarks returns what a user may want to change about how a document was read,
// although it was read as its file says: ids that hide names, and edges whose
// weight is 0 or less. Options that settle a matter silence the remark.
func Remarks(doc *formats.Document, opt Options) []*formats.Error {
	var remarks []*formats.Error
	if key := doc.NameKey(); key != "" && opt.Names == "" {
		if _, _, err := namesBy(doc, key); err == nil {
			remarks = append(remarks, formats.Errorf(0,
				"the vertices go by their ids, which are only numbers; use %v for their names",
				formats.Setting{Option: "Names", Value: key}))
		}
	}
	if opt.MinWeight == nil && !opt.Weighted {
		remarks = append(remarks, remarkOnWeights(doc))
	}
	return slices.DeleteFunc(remarks, func(remark *formats.Error) bool { return remark == nil })
}
