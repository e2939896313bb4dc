package editing

const (
	MostTotal        = 1 << 53
	taskOverhead     = 1 << 14
	mostVertices     = 1200
	mostPairsPerEdge = 400
	mostLeaves       = 64
	leastGain        = 0.01
	firstSweeps      = 32
	mostSweeps       = 4000
	coldest          = 0.12
	hottest          = 6.0
)

type limits struct{ workers, memory, terms int }

func usualLimits(n int) limits {
	return limits{workers: min(8, max(2, 1<<22/(n*n+1))), memory: 1 << 27, terms: 1 << 23}
}

var (
	pairMobility   = 1.0
	negMobility    = 1.0
	idleSweeps     = 3.0
	anchorPull     = 0.5
	nearMargin     = 0.02
	clampedShare   = 0.1
	excessShare    = 0.5
	overRelax      = 1.0
	average        = 0.0
	starEffort     = 4.0
	varyEffort     = 1.5
	leastExcess    = 0.04
	varyMoves      = 8.0
	varyTenure     = 3.0
	nodeWindow     = 2.0
	rootWindow     = 10.0
	wideAfter      = 10.0
	sweepsPerRound = 5.0
	nodeHope       = 3.0
	rootHope       = 20.0
	fixRatio       = 0.6
	fixShare       = 20.0
	rule           = 2.0
	sides          = 8.0
	refund         = 1.0
	fixFirst       = 0.02
	distantRounds  = 1.0
	guess          = 1.0
	trace          func(w *worker, round int)
)
