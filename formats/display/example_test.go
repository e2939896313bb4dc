package display_test

import (
	"context"
	"log"
	"os"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/letters"
	"example.com/cleave/formats/display"
)

func ExampleWriter() {
	// Only high and low differ: high - medium - low
	alike := graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})
	panel := &display.Panel{
		Treatments: []string{"high", "medium", "low"},
		Means:      []float64{9.5, 7.25, 5},
		Alike:      alike,
		Display:    letters.Solve(context.Background(), alike, letters.Options{}),
	}
	w := display.Writer{Format: display.Text}
	if err := w.Write(os.Stdout, panel); err != nil {
		log.Fatal(err)
	}
	// Output:
	// treatment  mean  letters
	// high       9.50  a
	// medium     7.25  ab
	// low        5.00   b
}
