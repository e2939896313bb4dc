package valency

// nodesPerNeighbor is how many search nodes Raise takes for each neighbour of a vertex.
const nodesPerNeighbor = 12
