package greedy

const (
	// mostCovered limits a pivot's candidates whose edge to it is covered: they seldom join, and can be most of the work.
	mostCovered = 32
	// mostHolders limits the stars in which one vertex is a leaf, and so the time spent at a hub.
	mostHolders = 128
)
