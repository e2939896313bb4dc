package edgelist

// points measure the evidence that two columns hold the ends.
type points float64

// What headings are worth.
const (
	exactPair     points = 10  // source and target
	firmPair      points = 9.5 // from and to; source_id and target_id
	sidedPair     points = 9   // source_curie and target_curie
	plainNounPair points = 8   // node1 and node2
	nounPair      points = 7   // x_name and y_name
	rolePair      points = 6   // subject and object
	twinPair      points = 5.5 // country1 and country2; u and v
	faintPair     points = 2   // x and y, which are more often coordinates
)

// What the data is worth.
const (
	comingFirst   points = 4 // the columns are the first two that could be ends
	sharedNames   points = 6 // they draw on the same names
	speltAlike    points = 3 // their names are spelt alike, and unlike the few between them
	sharedNumbers points = 2 // they draw on the same integers, as weights may by chance

	notNames    points = -8 // a column holds dates, fractions, truth values or row numbers
	likeValues  points = -3 // a column seems to hold times, years or a value of the edge
	likeIndex   points = -2 // a column with no such heading counts the rows
	likeWeights points = -2 // a later column has few integers, beside one with many
	likeClasses points = -5 // the pair has half the names of another, or fewer
	unlikeKinds points = -2 // one holds integers and the other text
	anyLoop     points = -1 // a pair of integer columns that is not the first has a loop
	allLoops    points = -6 // every row is a loop; fewer count in proportion
	allRepeats  points = -6 // the rows repeat far more than in another likely pair
	allMissing  points = -4 // no row has both ends; fewer count in proportion
)

// Margins between the best reading and its nearest rival.
const (
	closeMargin points = 1.5 // below it, both are likely
	clearMargin points = 3   // from it on, headings are believed without a warning
)

const (
	maxColumns     = 64      // that are looked at for headings and ends
	widestEdgeList = 4       // a square table of numbers with more columns is more likely a matrix
	fewValues      = 20      // up to this many, the integers of a column may be ratings or counts
	fewRows        = 4       // up to this many, a pattern in a column may be chance
	fewestRows     = 3       // below this many, the spelling of a column says nothing
	sparseness     = 10      // times as many possible integers as a column has make it sparse
	mostTried      = 1 << 20 // vertices, when a short file is read in a format that declares them
	enoughSharing  = 0.2     // of the smaller column's names, for the full sharedNames
	wellLinked     = 0.4     // of the larger column's integers, to be more than chance
	stronglyLinked = 0.6     // likewise, to count as much as shared names
	sameGraph      = 0.9     // of the rows agree, if two pairs name the same vertices differently
	loneEdgeShare  = 0.05    // of the edges may touch no other before a first such edge is no surprise
	lookAlike      = 0.75    // of their faults are forgiven the usual pair, if both have the same
	highNumber     = 10      // if vertices count from it or above, 0 and 1 are not among them
)
