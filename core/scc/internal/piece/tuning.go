package piece

const (
	// The relaxation has stalled when a stretch of steps closes less than the
	// fraction stall of the gap.
	stretch     = 4
	settled     = 0.5
	near        = 0.1
	reign       = 3.0
	mostMembers = 20_000
	stall       = 0.03
	// room is the most pairs, summed over cliques, that the exact search takes on.
	room = 4_000_000
	// A dive fixes this fraction of the cliques in each round at first.
	firstPace = 0.2
	slowing   = 0.6
	// polish is how long local search runs after a dive, in the dive's own time.
	polish  = 0.5
	dives   = 1
	compact = 1.5
	only    = 0
)
