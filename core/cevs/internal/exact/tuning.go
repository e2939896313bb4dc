package exact

// Tolerances on costs are in mean edge weights.
const (
	// firstRootRounds is the first run of rounds at the root; each next one is a quarter longer.
	firstRootRounds = 8
	// rootStall is the gain in one such run at which the root counts as solved.
	rootStall = 0.02

	// A tree whose work is under leastGrowth times the last one's doubles the leap to the next target.
	leastGrowth = 2
	// A tree whose work is over mostGrowth times the last one's halves that leap.
	mostGrowth = 6

	// nodeRounds is the run of rounds at a node between two looks at its progress.
	nodeRounds = 6
	// lookahead is the number of such runs, at the latest pace, in which a node must reach the cutoff or branch.
	lookahead = 2
	// nodeStall is the gain below which a node branches however near it is to the cutoff.
	nodeStall = 1e-3
	// fixingMargin is what reduced-cost fixing leaves for the rounding of a proof's multipliers.
	fixingMargin = 0.02

	// integrality is how near to an integer a value must be to count as one.
	integrality = 0.1
	// vertexPrior discounts the first guess at a vertex's pseudocost, since a split easily shifts to another vertex.
	vertexPrior = 0.5
)
