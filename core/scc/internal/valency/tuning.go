package valency

const (
	// nodesPerNeighbor is how many search nodes Raise takes for each neighbour of a vertex.
	nodesPerNeighbor = 8
	// largeLink is the number of neighbours from which their independent set is sought several times.
	largeLink = 24
	// independentTries is how many more times.
	independentTries = 12
	// mostMatched is the most vertices of an instance in which matchings are sought.
	mostMatched = 1024
	// sparsestMatched is the most that the square of that number may be for each open edge.
	sparsestMatched = 4
	// highestMatchedFloor is the highest floor of a vertex that may be matched.
	highestMatchedFloor = 5
)
