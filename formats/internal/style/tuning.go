package style

// Fonts and colours.
const (
	font        = "Helvetica"
	blankFill   = "#f4f4f4"   // a vertex in no set
	faintLine   = "#b8b8b8"   // an edge in no set
	darkLine    = "#555555"   // outlines, and added edges
	wedgeLine   = "#00000038" // it runs under the label, which a dark one would strike out
	deletedLine = "#88888866" // half transparent, since there may be many
	apartLine   = "#cc331166" // a pair of negative weight that is kept apart
	sharedLine  = "#333333b0" // in an overview, between sets that share members
)

// Edges that lie in no cluster.
const (
	slackWidth      = "1"  // points
	radiusPerMember = 1.6  // half inches around a set, times the root of its other members
	mostRadius      = 5    // half inches; more would only shrink the clusters on the page
	leastSlack      = 3    // half inches
	slackRoom       = "-6" // Graphviz shrinks a layout until the mean edge is so many vertices long; its own 4 closes the gaps
)

// More wedges in a vertex, or strands in an edge, could not be distinguished.
const maxWedges, maxStrands = colours, 3

// Overviews. Lengths are in inches, and fonts in points.
const (
	discPerMember  = 0.24 // a disc's width grows by this times the root of its size
	discMargin     = 0.2  // and starts from this
	widestDisc     = 8    // beyond this, one set would dwarf the rest
	namesInDisc    = 3    // the most members that a disc names
	membersPerName = 4    // it names one more for so many members
	shortestLine   = 4    // letters; shorter names do not get a larger font
	longestLine    = 18   // letters; longer names are cut
	smallestFont   = 7    // text sooner overflows its disc than shrinks further
	captionSize    = 14   // the font of a caption on a small drawing
	linksDrawn     = 3    // the strongest links of each set that are drawn; more make a tangle
	setsPerCaption = 25   // past so many sets the caption grows with the drawing
)
