package costflags

import (
	"math"
	"strconv"

	"example.com/cleave/formats/result"
)

// meanSize returns the mean size of the weights, or 0 if there are none.
func meanSize(weights []result.Amount) result.Amount {
	mean := 0.0
	for _, weight := range weights {
		mean += math.Abs(float64(weight)) / float64(len(weights))
	}
	rounded, _ := result.ParseAmount(strconv.FormatFloat(mean, 'g', divisorDigits, 64))
	return rounded
}
