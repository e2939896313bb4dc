package relax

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
