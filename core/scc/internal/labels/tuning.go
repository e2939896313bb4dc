package labels

const (
	// mostLabels is where the search gives up, well before a set overflows.
	mostLabels = 48
	// freeLabelBits is the base 2 logarithm of the ways in which a pattern is taken to pick a free label.
	freeLabelBits = 2
	// sizeBits is the same for the factor by which each label of a vertex puts its turn off.
	sizeBits = 2
	// conflictPull is how much each conflict brings a vertex's turn forward.
	conflictPull = 2.0
	// nonEdgePull is the same for each non-edge to a waiting vertex.
	nonEdgePull = 2.0
)
