package editing

// Which graphs get a matrix.
const (
	// mostVertices keeps the matrices of one search under 300 MB.
	mostVertices = 2048
	// mostPairsPerEdge is how sparse a graph may be before its non-edges cost too much time.
	mostPairsPerEdge = 200
	// densePairsPerEdge is how sparse a graph may be for its matrix to count as linear in its size.
	densePairsPerEdge = 6
	// sparsePairsPerEdge is how sparse a graph must be to anneal faster on its edges than on the matrix.
	sparsePairsPerEdge = 20
	// sparePairs is the room for the matrices of all sparser graphs together.
	sparePairs = 1 << 21
)

// lightRows is the number of rows from which the light cost is estimated.
const lightRows = 64

// The proximal method.
const (
	// pairMobility is how far a variable leaves its anchor when its reduced cost is as large as its cost.
	pairMobility = 0.9
	// nearMargin is how far outside its range a variable still counts as moving.
	nearMargin = 0.02
	// clampedShare is the least part of the other variables' mobility that a step expects.
	clampedShare = 0.1
	// excessShare is what each unit of a cut's excess adds to that part.
	excessShare = 0.5
	// sweepsPerRound is the number of sweeps between two separations.
	sweepsPerRound = 5
	// idleSweeps is the number of sweeps for which a cut may stay at 0.
	idleSweeps = 3
)

// Separation. Efforts are in sweeps' worth of steps.
const (
	// starEffort is the work that may go into stars that turn out not to be violated.
	starEffort = 1.5
	// longestSeparation limits, in steps, the search for stars in a young program, so that a bound comes soon.
	longestSeparation = 1 << 28
	// varyEffort is the work that goes into varying known cuts.
	varyEffort = 3
	// starRounds is the number of rounds at the root before cuts are varied.
	starRounds = 8
	// leastExcess is the violation from which a cut is added.
	leastExcess = 0.002
	// leastGain is what a vertex must add to the violation to count as an improvement.
	leastGain = 0.02
	// varyMoves is the length of the tabu search from one cut.
	varyMoves = 8
	// mostCentres limits the centres of a cut.
	mostCentres = 8
	// mostLeaves limits its leaves, as its terms grow with their square.
	mostLeaves = 64
)

// The tree.
const (
	// rootWindow is the number of rounds over which progress is measured at the root.
	rootWindow = 10
	// nodeWindow is the same for the other nodes.
	nodeWindow = 4
	// hopefulWindows is the time in which the present progress must promise to close a node.
	hopefulWindows = 5
	// certifyingWindow is the window where there will be no branches.
	certifyingWindow = 30
	// certifyingHope stands for hopefulWindows there.
	certifyingHope = 20
	// branchWorth is the progress in a window, in mean costs of a pair, that is better than a branch.
	branchWorth = 0.7
	// leastProgress is the part of the grain that a node must always promise.
	leastProgress = 0.01
	// firstForcing is the slack, as a part of the cost, at which forced choices are first sought.
	firstForcing = 0.02
	// nextForcing is the factor by which the slack must then shrink.
	nextForcing = 0.6
	// worthReloading is the part of the variables that forced choices must remove while the bound still rises.
	worthReloading = 0.05
	// roundingPeriod is the number of rounds between two roundings at the root.
	roundingPeriod = 8
	// joiningValue is the mean value with a cluster from which rounding puts a vertex in it.
	joiningValue = 0.45
)

// Annealing.
const (
	// firstSweeps is the length of the first run.
	firstSweeps = 32
	// mostSweeps is the length up to which runs grow.
	mostSweeps = 2000
	// coldest is the last temperature of a run, in light costs.
	coldest = 0.12
	// hottest is the greatest first temperature, as a part of a vertex's mean tie to its cluster.
	hottest = 0.2
	// leastHeating is the least part of the way from coldest to hottest, on a log scale, at which a run starts.
	leastHeating = 0.3
	// offersPerSweep is the number of moves that a sweep offers each vertex.
	offersPerSweep = 4
	// hopelessLoss is the loss, in temperatures, from which a move is refused without a draw.
	hopelessLoss = 12
)

// limits bound the memory of a search. Tests lower them.
type limits struct {
	workers int
	terms   int // of the cuts of one node
	memory  int // in bytes, of the waiting tasks, from which the search goes depth first
}

// taskOverhead is added to the bytes of each task, which keeps them few enough to sort in each round.
const taskOverhead = 1 << 14

// usualLimits returns the limits for n vertices.
func usualLimits(n int) limits {
	const mostWorkers, workersPairs = 8, 1 << 20
	return limits{workers: min(mostWorkers, max(2, workersPairs/(n*n+1))), terms: 1 << 23, memory: 1 << 26}
}
