package setcover

// The augmented Lagrangian.
const (
	// stiffness is that of a row that asks for one column, in typical prices.
	stiffness = 0.25
	// softness is the power of a row's count by which its stiffness is divided.
	softness = 1.5
	// overshoot scales each step along a column.
	overshoot = 1.2
	// damping scales each change of the multipliers.
	damping = 0.5
	// sweepsPerRound is how many sweeps come between two readings of the bound.
	sweepsPerRound = 10
	// lagrangianRounds is the most rounds on one set of columns.
	lagrangianRounds = 10
	// lagrangianPrecision is the distance between bound and objective at which it has settled.
	lagrangianPrecision = 0.02
)

// The simplex method.
const (
	// smallRows is the number of rows below which a problem may go straight to the simplex method.
	smallRows = 150
	// smallEntries is the number of entries below which it then does.
	smallEntries = 10000
	// largeRows is the number of rows from which a problem with lazy constraints never does.
	largeRows = 500
	// perturbation is the most by which a cost is lowered to break ties.
	perturbation = 1e-5
	// cutoffMargin is how far past the limit the objective goes before the method stops.
	cutoffMargin = 0.01
	// basisTolerance is the value, slack or price that counts as zero when a basis is guessed.
	basisTolerance = 0.01
)

// Sifting.
const (
	// siftRatio is how many more columns a pass loads for each row.
	siftRatio = 1.5
	// siftExtra is how many it loads beyond those.
	siftExtra = 200
	// lagrangianEntry is how negative a reduced cost must be to earn the Lagrangian another pass.
	lagrangianEntry = 0.01
	// simplexEntry is the same for the simplex method.
	simplexEntry = 1e-5
	// mostPasses limits the passes of one relaxation.
	mostPasses = 50
)

// Cuts and lazy constraints.
const (
	// windowRows is how many rows are searched for cuts at a time.
	windowRows = 128
	// rowsPerCut is how many rows with fractional columns there are for each cut added.
	rowsPerCut = 10
	// fewestCuts is how many cuts a pass may add however few the rows.
	fewestCuts = 5
	// cutOverlap is how many other new cuts a cut's rows may have gone into, on average.
	cutOverlap = 0.5
	// leastViolation is how far below 1 the weight of a sum of rows must be.
	leastViolation = 0.1
	// cutLength is how many times as long as the average row a cut may be.
	cutLength = 20
	// eliminationNoise is the most by which chance raises a column's place in the elimination.
	eliminationNoise = 0.3
	// idleSlack is the slack from which a cut with no price is retired.
	idleSlack = 0.01
	// leastLazyViolation is by how much a lazy constraint must be missed to give a row.
	leastLazyViolation = 0.01
	// lazyOverlap is how many other new rows that row's columns may be in, on average.
	lazyOverlap = 2.0
	// fewLazyRows is the number of such rows below which cuts are sought as well.
	fewLazyRows = 10

	// rootGain is the rise of the bound that counts as progress for the simplex method at a root.
	rootGain = 0.03
	// nodeGain is that rise everywhere else.
	nodeGain = 0.1
	// rootPatience is how many passes without progress end the cutting at a root.
	rootPatience = 3
	// lazyRootPatience is that number where there are lazy constraints.
	lazyRootPatience = 10
	// lazyNodePatience is the same below the root.
	lazyNodePatience = 3
)

// Branching.
const (
	// simplexProbes is how many candidates strong branching tries with the simplex method.
	simplexProbes = 8
	// lagrangianProbes is how many it tries with the Lagrangian.
	lagrangianProbes = 3
	// probePivots limits the pivots on each side of a candidate.
	probePivots = 20
	// leastGain is the rise of a bound that counts as none.
	leastGain = 1e-3
	// leastFraction is how far from a whole number a group's value must be to branch on it.
	leastFraction = 0.1
	// priorProbes is the weight of the pseudocost of 1 with which every group starts.
	priorProbes = 0.5
	// integralityTolerance is how far from 0 or 1 a column's value may be and pass as whole.
	integralityTolerance = 0.05
)

const (
	// proofScale is the denominator of the prices in a proof. As it is a power of two, sums of
	// such prices are exact in floating point, and the checker sees what the search saw.
	proofScale = 1 << 20
	// longestProof is the most bytes of a proof; a search that needs more goes on without one.
	longestProof = 1 << 28
)
