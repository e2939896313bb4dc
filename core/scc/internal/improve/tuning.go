package improve

const (
	// blindWeight is an edge's first weight where there are no prices. It grows by 1 for each step uncovered.
	blindWeight = 20.0
	// typicalWeight is the first weight of an edge of typical price.
	typicalWeight = 100.0
	// leastWeight is the fraction of typicalWeight that every edge gets on top.
	leastWeight = 0.1
	// tabuTenure is the most steps for which a move may not be undone.
	tabuTenure = 6
	// mostEvicted is how many members a newcomer may displace.
	mostEvicted = 2
	// mostUncovered is the number of uncovered edges past which covering comes before saving.
	mostUncovered = 8
	// mostChoices limits the cliques that one step looks at around a hub.
	mostChoices = 64
	// cliqueSample is how many cliques are compared when one must be dissolved.
	cliqueSample = 32
	// largestSide is the most vertices whose edges are looked up in a square, not by hashing.
	largestSide = 1024
)
