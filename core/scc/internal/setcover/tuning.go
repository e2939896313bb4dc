package setcover

const (
	// The rough method. A row's stiffness is this many typical prices, divided by
	// its count to the power softness.
	stiffness = 0.25
	softness  = 1.5
	overshoot = 1.2
	damping   = 0.5
	// It reads its bound after each round of sweeps, and has settled when that is
	// within precision of the values' cost.
	sweepsPerRound = 10
	roughRounds    = 10
	precision      = 0.02
	// A problem this small goes straight to the simplex method. One with needs
	// goes there only below largeRows.
	smallRows    = 150
	smallEntries = 10000
	largeRows    = 500

	// The simplex method lowers costs by up to perturbation, and stops once its
	// objective is this far beyond the limit.
	perturbation = 1e-5
	beyond       = 0.01

	// A pass loads siftRatio more columns for each row. The rough method takes
	// another only for a reduced cost below -roughUse.
	siftRatio  = 1.5
	roughUse   = 0.01
	mostPasses = 50

	// Cuts are sought among windowRows rows at a time, and one is added for each
	// rowsPerCut rows in doubt. Its rows may have served overlap times on average,
	// and it may be cutLength times as long as the average row.
	windowRows     = 128
	rowsPerCut     = 10
	overlap        = 0.5
	leastViolation = 0.1
	cutLength      = 20
	idleSlack      = 0.01
	// A need gives a row if it is missed by leastMiss, and the row's columns are in
	// at most needOverlap other new rows on average. Cuts wait until fewer than
	// fewMissing needs do.
	leastMiss   = 0.01
	needOverlap = 2.0
	fewMissing  = 10

	// Cutting ends after so many passes in a row that each gain less than this.
	rootGain         = 0.03
	nodeGain         = 0.1
	rootPatience     = 3
	needPatience     = 10
	needNodePatience = 3

	// How many branchings each method tries out at a node, and for how long.
	trials      = 8
	roughTrials = 3
	trialPivots = 20
	leastGain   = 1e-3
)
