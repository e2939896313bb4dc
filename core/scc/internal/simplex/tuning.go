package simplex

const (
	// primalTolerance is how far a value may be beyond its bound.
	primalTolerance = 1e-7
	// dualTolerance is how far a reduced cost may have the wrong sign after a pivot.
	dualTolerance = 1e-9
	// freshDualTolerance is the same for a reduced cost that is computed afresh.
	freshDualTolerance = 1e-7
	// nearZero is a reduced cost that may be zero, at approximate prices.
	nearZero = 1e-3
	// negligible is the size below which an entry of a solved vector counts as zero.
	negligible = 1e-13
	// dropTolerance is the size below which an entry of a factor is dropped.
	dropTolerance = 1e-11
	// smallestPivot is the least size of a pivot.
	smallestPivot = 1e-6
	// pivotThreshold is the least size of a factoring's pivot, relative to its column's largest entry.
	pivotThreshold = 0.1
	// tiedColumns is how many more columns of the shortest length are searched for a pivot.
	tiedColumns = 3
	// leastSteepness keeps rounding from making an edge's weight vanish.
	leastSteepness = 1e-4
	// mostUpdates is the number of pivots between two factorings.
	mostUpdates = 100
)
