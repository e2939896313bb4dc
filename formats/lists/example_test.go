package lists_test

import (
	"fmt"
	"log"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
)

func ExampleSets() {
	names := formats.NamesOf("Ann", "Bo", "Cy")
	blocks, err := lists.Read(strings.NewReader("# two clubs\nAnn, Bo\nBo, Cy\n"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lists.Sets(blocks[0], &names))
	// Output: [[0 1] [1 2]] <nil>
}
