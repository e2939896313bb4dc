package proof

const (
	// longestTree is the length in bytes at which the record of a search is given up.
	longestTree = 1 << 28
	// largestSum keeps the scaled sums well inside the checker's limit of 2⁶⁰.
	largestSum = 1 << 58
	// stepsPerByte is the work of writing a proof, in the scheduler's steps.
	stepsPerByte = 6
)
