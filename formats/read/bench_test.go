package read_test

import (
	"bytes"
	"testing"

	"example.com/cleave/formats/internal/readtest"
)

// BenchmarkMillionEdges reads one graph in each common style.
func BenchmarkMillionEdges(b *testing.B) {
	for _, style := range []struct{ name, head, edge, tail string }{
		{"numbers", "", "%d %d\n", ""},
		{"crlf", "", "%d\t%d\r\n", ""},
		{"names", "", "v%d v%d\n", ""},
		{"csv", "Source,Target,Weight\n", "v%d,v%d,0.5\n", ""},
		{"pace", "p cep 200000 1000000\n", "%d %d\n", ""},
		{"pajek", "*Vertices 200000\n*Edges\n", "%d %d 1\n", ""},
		{"dot", "graph {\n", "\t%d -- %d;\n", "}\n"},
		{"json", `{"edges":[`, `{"source":"%d","target":"%d"},`, "[1,2]]}"},
		{"graphml", "<graphml><graph>\n", "<edge source=\"%d\" target=\"%d\"/>\n", "</graph></graphml>"},
	} {
		b.Run(style.name, func(b *testing.B) { readtest.Bench(b, readtest.Edges(1_000_000, style.head, style.edge, style.tail)) })
	}
}

func BenchmarkTenMillionEdges(b *testing.B) {
	readtest.Bench(b, readtest.Edges(10_000_000, "", "%d %d\n", ""))
}

// BenchmarkGraph6Stream reads 100,000 graphs of eight vertices.
func BenchmarkGraph6Stream(b *testing.B) {
	readtest.Bench(b, bytes.Repeat([]byte("GCrb`o\n"), 100_000))
}

// BenchmarkFirstRows shows what it costs to judge a small edge list.
func BenchmarkFirstRows(b *testing.B) { readtest.Bench(b, readtest.Edges(10_000, "", "%d %d\n", "")) }
