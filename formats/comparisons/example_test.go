package comparisons_test

import (
	"fmt"
	"log"
	"strings"

	"example.com/cleave/formats/comparisons"
)

func ExampleRead() {
	const table = `group1,group2,p
low,medium,0.31
low,high,0.002
medium,high,0.08
`
	panels, err := comparisons.Read(strings.NewReader(table), comparisons.Options{})
	if err != nil {
		log.Fatal(err)
	}
	p := panels[0]
	for v, second := range p.Treatments {
		for u, first := range p.Treatments[:v] {
			fmt.Println(first, second, p.Differ(int32(u), int32(v)))
		}
	}
	// Output:
	// low medium false
	// low high true
	// medium high false
}
