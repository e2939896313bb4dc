package formats

import "unsafe"

// Names lists vertex names in one block of text, which costs the garbage
// collector nothing however many there are. The zero value is an empty list.
// After copying a Names, append to at most one of the copies.
type Names struct {
	text []byte
	ends []int
}

// NamesOf returns a list of the given names.
func NamesOf(names ...string) Names {
	var list Names
	for _, name := range names {
		list.Append(name)
	}
	return list
}

// Len returns the number of names.
func (n *Names) Len() int { return len(n.ends) }

// At returns the name of vertex v.
func (n *Names) At(v int32) string {
	begin := 0
	if v > 0 {
		begin = n.ends[v-1]
	}
	name := n.text[begin:n.ends[v]]
	// Bytes once appended never change, so they can be shared as a string.
	return unsafe.String(unsafe.SliceData(name), len(name))
}

// Append adds a name and returns its vertex.
func (n *Names) Append(name string) int32 {
	n.text = append(n.text, name...)
	n.ends = append(n.ends, len(n.text))
	return int32(len(n.ends) - 1)
}
