package write

// KeepsAttributes reports whether f writes the attributes of vertices and edges.
// For any other format, a filter can spare itself the work of making them.
func (f Format) KeepsAttributes() bool { return f == DOT || f == GraphML || f == JSON }
