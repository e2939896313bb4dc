package valency

const (
	// allowance is how many search nodes Raise takes for each neighbour of a vertex.
	allowance = 12
)
