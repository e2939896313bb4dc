package greedy

const (
	// mostDense is the most vertices for which the dense method keeps a matrix.
	mostDense = 8192
	// denseDegree is the average degree from which the dense method is tried.
	denseDegree = 32
	// veryDenseDegree is the average degree from which it alone is used.
	veryDenseDegree = 256
	// spokeGain is how many other uncovered edges one at the root counts for.
	spokeGain = 1 << 10
)
