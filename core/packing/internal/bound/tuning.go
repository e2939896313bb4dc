package bound

const (
	// stiffness is the penalty of the augmented Lagrangian, about a third of a typical price.
	stiffness = 0.3
	// maxDegree is the greatest degree at which stars are priced exactly: their possible leaves fit in a word.
	maxDegree = 64
	// pricingNodes is the most branches to try for the best star at one centre.
	pricingNodes = 500
	// nodesPerEnumerated, times the limit on the list, is the most branches to try at one centre in Enumerate.
	nodesPerEnumerated = 16
	// leastNewProfit is by how much a star must beat those in the pool to join it.
	leastNewProfit = 1e-6
	// idleReducedCost is the reduced cost above which an unused column leaves the pool.
	idleReducedCost = 0.1
	// nodeIterations is the work on a node's linear program between two looks at its bound.
	nodeIterations = 8
	// leastNodeProgress is the fall in a node's bound below which a look counts as a stall.
	leastNodeProgress = 0.02
	// maxNodeStalls make a node branch.
	maxNodeStalls = 3
	// leastWeight is what a free column weighs in branching beyond its value, so that one at 0 counts too.
	leastWeight = 1.0 / (1 << 20)
	// tieTolerance keeps stars that inexact prices rule out only narrowly. It picks among optima; no proof needs it.
	tieTolerance = 1e-4
)
