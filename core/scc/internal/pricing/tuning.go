package pricing

const (
	// cheapenFactor scales the prices at a root whose search ran out of effort.
	cheapenFactor = 0.7
	// cheapenStep is then taken off each, so that they reach zero.
	cheapenStep = 1e-3
	// stepsPerListedPair limits the search of List, for each pair that there is room for.
	stepsPerListedPair = 200
)
