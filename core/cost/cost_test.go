package cost_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
)

var path = graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})

// In hundredths, the edges weigh 1.5 and -0.25.
func ExampleModel() {
	prices := cost.Model{Weights: []int{150, -25}, Add: 50, Split: 200, Member: 100}
	fmt.Println(prices.Validate(path), prices.Weight(1), prices.Memberships(2))
	// Output: <nil> -25 400
}

func TestValidateNamesTheFault(t *testing.T) {
	for _, c := range []struct {
		prices cost.Model
		want   string
	}{
		{cost.Model{Weights: []int{1}}, "1 weights for 2 edges"},
		{cost.Model{Add: -1}, "an addition is negative"},
		{cost.Model{Member: -1}, "a membership is negative"},
		{cost.Model{Weights: []int{math.MinInt, 1}}, "exactly"},
		{cost.Model{Delete: cost.MaxTotal}, "exactly"},
		{cost.Model{Split: math.MaxInt, Member: math.MaxInt}, "exactly"},
	} {
		if err := c.prices.Validate(path); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: got %v, want %q", c.prices, err, c.want)
		}
	}
}
