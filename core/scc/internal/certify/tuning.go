package certify

const (
	// finestScale is the greatest denominator of a piece's prices. Pricing tolerates a profit far below its inverse.
	finestScale = 100_000_000
	// leastMargin is the least that the relaxation's bound gives up, so that prices of few digits attain it.
	leastMargin = 1e-3
)
