package improve

const (
	// An edge's urgency grows by 1 for each step that it is bare. It starts at
	// blindUrgency or, given prices, at typicalUrgency for a typical price plus
	// the fraction leastUrgency of that.
	blindUrgency   = 20.0
	typicalUrgency = 100.0
	leastUrgency   = 0.1
	// tenure is the most steps for which a move may not be undone.
	tenure = 6
	// mostEvicted is how many members a newcomer may displace.
	mostEvicted = 2
	// With more than mostBare edges bare, mending comes before saving.
	mostBare = 8
)
