package graphviz

import "math"

// The ranges within which a number from another format may be meant for Graphviz.
const (
	// mostInches bounds the sizes that Graphviz takes in inches, and other programs in pixels.
	mostInches = 5
	// mostPoints bounds the sizes of fonts, lines and pages.
	mostPoints = 200
	// leastDPI and mostDPI bound a resolution, which is also a parameter of clustering.
	leastDPI, mostDPI = 20, 2400
	// mostWeight is the weight from which the integer arithmetic of dot may overflow.
	mostWeight = 1e7
	// farthest bounds any number.
	farthest = math.MaxFloat64
)
