package profile

const (
	sumDigits     = 10    // the significant digits that a sum of weights keeps
	roundingError = 1e-12 // a difference of sums below this share of them is taken for 0
	hubSets       = 100   // a vertex in more sets would take quadratic time to link them
	MaxLinks      = 12    // the links that a set keeps of its own; all might be quadratically many
)
