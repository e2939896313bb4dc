package packing

const (
	// descents is the most passes of local search that the first packing gets.
	descents = 3
	// firstSweeps is the length of the first annealing run; each later one is half as long again.
	firstSweeps = 16
	// firstIterations is the least work on the linear program between pricings; each stall adds one.
	firstIterations = 6
	// leastProgress is the fall in the bound below which a pricing counts as a stall.
	leastProgress = 0.01
	// maxStalls in a row end the column generation.
	maxStalls = 30
	// maxEnumerated is the longest list of stars that goes to branch and bound.
	maxEnumerated = 20000
)
