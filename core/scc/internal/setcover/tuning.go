package setcover

const (
	stiffness      = 0.25
	overshoot      = 1.2
	damping        = 0.5
	softness       = 1.5
	sweepsPerRound = 10
	roughRounds    = 20
	precision      = 0.02
	roughUse       = 0.01
	roughGain      = 0.1
	roughPatience  = 1
	smallRows      = 300
	smallEntries   = 10000
	perturbation   = 1e-5
	siftRatio      = 1.5
	mostPasses     = 50
	crash          = 1
	trialPivots    = 20
	leastGain      = 1e-3
	rootPatience   = 3
	nodeCuts       = 1

	// Cuts are sought among windowRows rows at a time, and one is added for each
	// rowsPerCut rows in doubt. Its rows may have served overlap times on average.
	windowRows     = 256
	rowsPerCut     = 10
	overlap        = 1.0
	leastViolation = 0.1
	idleSlack      = 0.01
	// Cutting goes on while a pass raises the bound by this much, or the
	// fraction cutShare of the gap.
	rootGain = 0.01
	nodeGain = 0.1
	// trials is how many branchings are tried out at a node, at most.
	trials = 8
)
