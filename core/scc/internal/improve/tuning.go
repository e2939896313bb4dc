package improve

const (
	// An edge starts at about typicalUrgency and gains 1 for each step that it
	// is bare. An edge of price 0 starts at the fraction leastUrgency of that.
	typicalUrgency = 100.0
	leastUrgency   = 0.2
	// tenure is the most steps for which a move may not be undone.
	tenure = 3
	// mostEvicted is how many members a newcomer may displace.
	mostEvicted = 2
	thrift      = 1.0
)
