package comparisons

const (
	// maxBytes bounds an input, which is held in memory whole.
	maxBytes = 1 << 30
	// maxTreatments bounds a panel, whose memory grows with the square.
	maxTreatments = 5000
	// maxCuts bounds the ways to cut one label that are tried.
	maxCuts = 64
	// maxFactors bounds the levels that are joined into a name.
	maxFactors = 5
	// maxListed bounds the columns that a message names.
	maxListed = 14
	// maxFootnotes is how many rows a matrix may have beyond twice its columns.
	maxFootnotes = 8
	// roundingRatio is how far an adjusted p-value may fall below the raw one by rounding alone.
	roundingRatio = 0.9
	// additiveSlack is the share of the largest difference by which signed ones may fail to add up.
	additiveSlack = 0.1
)
