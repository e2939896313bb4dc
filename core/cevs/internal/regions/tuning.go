package regions

const (
	// shareLevels is how finely Order tells apart the shares of neighbours taken.
	shareLevels = 16
	// regionArcs keeps the state of a region's search within a second-level cache.
	regionArcs = 1 << 15
	// regionVertices leaves room for whole clusters where degrees are high.
	regionVertices = 1000
	// regionsAtOnce is the most cores that a pass can use; more would make more patches clash.
	regionsAtOnce = 64
)
