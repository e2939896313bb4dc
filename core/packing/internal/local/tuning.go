package local

const (
	// hot is the temperature at which an annealing run begins.
	hot = 0.22
	// cold is the temperature at which it ends.
	cold = 0.09
	// skipOneIn so many centres sits out a sweep of annealing.
	skipOneIn = 4
	// triesAtFullStar is how many neighbours a sweep tries at a star that has all its leaves.
	triesAtFullStar = 2
	// augmentedPart says that the last of so many parts of a run also seeks ejection chains.
	augmentedPart = 3
	// sweepsPerAugment is the distance between two searches for chains.
	sweepsPerAugment = 4
	// longestChain bounds the recursion of that search.
	longestChain = 4000
	// mostVisits to one centre in that search keep it linear at hubs.
	mostVisits = 4
	// quickScanLimit is the most holders scanned for one pair outside annealing, to stay near-linear where hubs meet.
	quickScanLimit = 64
	// heavyRatio is the holders of a leaf, for each neighbour of the centre, above which the focus does not index them.
	heavyRatio = 8
	// scanRatio is the neighbours for each leaf up to which a scan beats binary searches.
	scanRatio = 12
	// greedyBatch is the centres between two of Greedy's questions whether to go on.
	greedyBatch = 64
	// descentBatch is the same for Descend.
	descentBatch = 256
	// stepsPerReport is the work that a sweep gathers before it tells the meter.
	stepsPerReport = 1 << 12
)
