package editing

// An Allowance chooses the graphs of one problem that get a matrix, so that the
// memory of all their searches stays linear in the input. Its zero value is full.
type Allowance struct{ spent int }

// Sparse reports whether a local search on the edges of a graph of this size does
// better than one on its matrix.
func Sparse(vertices, edges int) bool { return vertices*(vertices-1)/2 > sparsePairsPerEdge*edges }

// Grant reports whether a graph of this size should be solved on a matrix. Dense
// graphs always are, up to some size, and sparser ones while there is room.
func (a *Allowance) Grant(vertices, edges int) bool {
	if vertices > mostVertices {
		return false
	}
	pairs := vertices * (vertices - 1) / 2
	if pairs <= densePairsPerEdge*edges {
		return true
	}
	if pairs > mostPairsPerEdge*edges || a.spent+pairs > sparePairs {
		return false
	}
	a.spent += pairs
	return true
}
