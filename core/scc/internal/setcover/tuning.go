package setcover

const (
	// The settings of the relaxation; stiffness is in typical prices.
	stiffness = 0.25
	overshoot = 1.4
	damping   = 0.5
	softness  = 1.0
	// The relaxation's bound is read after each round of sweeps. It has settled
	// when it is within precision of the values' cost, or within the fraction
	// patience of what it would have to gain to matter.
	sweepsPerRound = 10
	precision      = 0.01
	patience       = 0.1
	rootRounds     = 40
	nodeRounds     = 15
	trialRounds    = 3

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
	trials = 4
)
