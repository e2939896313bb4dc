package check

const (
	maxFaults         = 5  // the faults that a Checker describes
	markedPerNeighbor = 16 // a vertex with no more companions than this for each neighbour visits them all
)
