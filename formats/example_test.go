package formats_test

import (
	"fmt"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

func ExampleDocument() {
	// Ann - Bo - Cy
	doc := formats.Document{
		Graph: graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}}),
		Names: formats.NamesOf("Ann", "Bo", "Cy"),
	}
	doc.EdgeAttrs.Set(doc.Graph.EdgeIndex(0, 1), formats.Attrs{{Key: "since", Value: "2019", Kind: formats.Int}})

	for i, e := range doc.Graph.Edges() {
		since, known := doc.EdgeAttrs.At(i).Get("since")
		fmt.Printf("%s %s %q %v\n", doc.Names.At(e.U), doc.Names.At(e.V), since.Value, known)
	}
	// Output:
	// Ann Bo "2019" true
	// Bo Cy "" false
}

func ExampleAttrs_With() {
	old := formats.Attrs{{Key: "color", Value: "red"}, {Key: "shape", Value: "box"}}
	fmt.Println(old.With(formats.Attr{Key: "color", Value: "blue"}).Without("shape")[0].Value, old[0].Value)
	// Output: blue red
}
