package regions

const (
	// shareLevels is how finely Order tells apart the shares of neighbours taken.
	shareLevels = 16
	// regionArcs keeps the state of a region's search within a second-level cache.
	regionArcs = 1 << 15
	// regionVertices leaves room for whole clusters where degrees are high.
	regionVertices = 1000
	// fewestAtOnce and mostAtOnce limit the regions of a batch, and so the cores that a pass can use.
	fewestAtOnce, mostAtOnce = 16, 64
	// fewestBatches is what a pass has between those limits, so that a time limit loses little of it.
	fewestBatches = 4
)
