package piece

const (
	// The relaxation gains little when a stretch of steps closes less than the
	// fraction stall of the gap. It has little left to gain when its bound is within
	// the fraction near of the gap from its objective, and has settled within settled.
	// Rounded up, it has all that it can give once the objective, and the bound
	// after momentum more stretches like the last, are within a sliver.
	stretch  = 4
	stall    = 0.06
	near     = 0.1
	momentum = 3.0
	settled  = 0.5
	sliver   = 0.02

	// The most pairs, summed over cliques, that an exact search takes on: at the
	// first try, and when nothing else is left.
	firstRoom = 500_000
	room      = 4_000_000
	// The most members of maximal cliques that one takes on. That search comes
	// early if there are at most compact members for each open edge.
	mostMembers = 20_000
	compact     = 1.5

	// The first dive fixes this fraction of the cliques in each round, and each
	// later one is slower.
	firstPace   = 0.2
	slowestPace = 0.01
	slowing     = 0.6
	// After a dive, in multiples of its time: how long the rival search runs, and
	// how long the old one then does if it is still ahead.
	polish = 0.5
	reign  = 3.0
)
