package relax

// A variable's mobility is how far it moves from its anchor when its reduced cost is
// as large as its cost. The more mobile, the less the multipliers overload it; the
// less mobile, the longer their steps.
const (
	// edgeMobility and nonEdgeMobility are those of the pairs.
	edgeMobility, nonEdgeMobility = 1.5, 6
	// splitMobility is high because splits have a wide range, so an overload there costs the bound the most.
	splitMobility = 45
	// leastCost, times the scale, stands in for lower costs, whose mobility would be unbounded.
	leastCost = 0.01
	// clampedShare is the part of a clamped variable's mobility that a step expects.
	clampedShare = 0.3
	// overshoot is how far past tight, as a share of the violation, a step may go before it is cut back.
	overshoot = 0.3
	// mostCutbacks limits how often that is done.
	mostCutbacks = 3
	// At first a step adds at most strideStars over the degree, or leastStride, of a centre's capacity.
	strideStars, leastStride = 2, 0.05
	// That limit grows by itself every strideRounds, up to mostStrideGrowth times.
	strideRounds, mostStrideGrowth = 20, 20
)

const (
	// tolerance is the violation below which an inequality counts as tight.
	tolerance = 1e-5
	// leastNewViolation is how much more violated a new star must be than those of its centre.
	leastNewViolation = 20 * tolerance
	// leastOverload, times the scale, is the overload of a non-edge that is not worth a variable.
	leastOverload = 1e-4
	// patience is the number of sweeps for which a star may stay idle.
	patience = 3
	// mostStars limits the stars at one centre.
	mostStars = 40
	// roomPerVariable, for each vertex and edge, and leastRoom limit the variables, to keep memory linear.
	roomPerVariable, leastRoom = 8, 1 << 16
	// termsPerVariable does the same for the stars.
	termsPerVariable = 16
	// cachedTerms is the size past which the stars leave the cache, and a step counts for more.
	cachedTerms = 1 << 16
	// stepsPerReport is the work after which a long separation reports to the meter.
	stepsPerReport = 1 << 16
)

const (
	// nearlyFull is the share of its cost from which a non-edge that a start loads gets a variable.
	nearlyFull = 0.9
	// fullNonEdge is the guess at the value of a non-edge that is loaded to its cost.
	fullNonEdge = 0.15
	// nonEdgeDecay is how fast that guess falls as the load does.
	nonEdgeDecay = 8
	// edgeWidth is the reduced cost, as a share of the cost, that moves the guess for an edge halfway from 1/2.
	edgeWidth = 0.08
)

const (
	// wheelViolation is the least violation for which a wheel is added.
	wheelViolation = 0.2
	// leastWheelSplits is the value of a centre's splits below which its stars imply its wheels, or nearly.
	leastWheelSplits = 0.1
	// leastSpoke is the least value of a pair from a wheel's centre to its rim.
	leastSpoke = 0.3
	// mostSpokes limits the candidates for a rim, as the search for one takes cubic time.
	mostSpokes = 48
	// shortestRim excludes triangles, whose wheels are stars.
	shortestRim = 5
	// rimEdgeLength makes the shorter of two rims win a tie.
	rimEdgeLength = 0.002
	// wheelPatience is the number of sweeps for which a wheel may stay idle.
	wheelPatience = 30
)
