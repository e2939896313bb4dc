// Package rounding turns a bound that was computed in floating point into one
// that is proven. It holds the solvers' only argument about rounding error.
//
// Every such bound is a sum of products, perhaps with a minimum or a maximum
// taken on the way, which adds no error. If no number passes through more than k
// operations, and the terms' absolute values add up to S, the computed sum is
// within S·k·u/(1 − k·u) of the exact one, where u = 2⁻⁵³ (Higham, "Accuracy and
// Stability of Numerical Algorithms", 2nd edition, SIAM 2002, sections 3.1 and
// 4.2). The margin here is four times S·k·u, which also covers the denominator,
// the error in S itself and the last subtraction. A constant covers underflow.
package rounding

const (
	unitRoundoff = 1.0 / (1 << 53)
	underflow    = 1e-12
)

// Margin exceeds the rounding error of a sum. The size must be at least the sum
// of the absolute values of all that was added up, in inner sums too, and
// operations at least the number that any one value passed through. The number
// of terms will do for that.
func Margin(size float64, operations int) float64 {
	return 4*unitRoundoff*float64(operations+2)*size + underflow
}

// Below returns a number that is at most the exact value of a computed sum.
func Below(sum, size float64, operations int) float64 { return sum - Margin(size, operations) }

// Above returns a number that is at least the exact value of a computed sum.
func Above(sum, size float64, operations int) float64 { return sum + Margin(size, operations) }
