package read_test

import (
	"fmt"
	"io"
	"strings"

	"example.com/cleave/formats/read"
)

func ExampleReader() {
	// a - b      x - y
	//  \ /
	//   c
	in := strings.NewReader("graph triangle { a -- b -- c -- a } graph pair { x -- y }")
	for reader := read.NewReader(in, read.Options{}); ; {
		doc, err := reader.Next()
		if err == io.EOF {
			break
		} else if err != nil {
			fmt.Println(err)
			return
		}
		fmt.Println(doc.Name, doc.Graph.Order(), doc.Graph.Size())
	}
	// Output:
	// triangle 3 3
	// pair 2 1
}

func ExampleOptions() {
	table := "Weight;Target;Source\n3;Bo;Ann\n1;Ann;Ann\n"
	doc, err := read.NewReader(strings.NewReader(table), read.Options{
		MaxEdges: 1000,
		Warn:     func(_ int, message string) { fmt.Println(message) },
	}).Next()
	if err != nil {
		fmt.Println(err)
		return
	}
	for i, e := range doc.Graph.Edges() {
		weight, _ := doc.EdgeAttrs.At(i).Get("Weight")
		fmt.Println(doc.Names.At(e.U), doc.Names.At(e.V), weight.Value)
	}
	// Output:
	// read as a simple undirected graph: dropped 1 loop
	// Ann Bo 3
}

func ExampleReader_Next_truncated() {
	_, err := read.NewReader(strings.NewReader("p edge 4 3\ne 1 2\n"), read.Options{}).Next()
	fmt.Println(err)
	// Output: line 1: declares 3 edges but has 1; the file is truncated, or the count is wrong
}
