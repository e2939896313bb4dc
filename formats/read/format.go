package read

import (
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/parse/dot"
	"example.com/cleave/formats/internal/parse/edgelist"
	"example.com/cleave/formats/internal/parse/gml"
	"example.com/cleave/formats/internal/parse/graphml"
	"example.com/cleave/formats/internal/parse/nauty"
	"example.com/cleave/formats/internal/parse/nodelink"
	"example.com/cleave/formats/internal/parse/numbered"
	"example.com/cleave/formats/internal/parse/pajek"
)

// A Format names a graph format.
type Format string

const (
	DOT           Format = "dot"
	GraphML       Format = "graphml"
	JSON          Format = "json"  // node-link form
	Edges         Format = "edges" // an edge list, with any separator
	PACE          Format = "pace"
	DIMACS        Format = "dimacs"
	MatrixMarket  Format = "mtx"
	GML           Format = "gml"
	Pajek         Format = "pajek"
	Graph6        Format = "graph6" // Graph6 and Sparse6 each read both, and digraph6
	Sparse6       Format = "sparse6"
	METIS         Format = "metis" // detected only with the extension .graph or .metis
	GEXF          Format = "gexf"
	Cytoscape     Format = "cyjs" // Cytoscape's JSON
	SIF           Format = "sif"
	AdjacencyList Format = "adjlist" // NetworkX's, on one line or many
	Matrix        Format = "matrix"  // an adjacency matrix, as a table
)

// FormatNames returns the name of every format.
func FormatNames() []string {
	var names []string
	for _, f := range []Format{
		DOT, GraphML, JSON, Edges, PACE, DIMACS, MatrixMarket, GML, Pajek, Graph6, Sparse6, METIS,
		GEXF, Cytoscape, SIF, AdjacencyList, Matrix,
	} {
		names = append(names, string(f))
	}
	return names
}

var aliases = []struct {
	name   string
	format Format
}{
	{"gv", DOT}, {"edgelist", Edges}, {"csv", Edges}, {"tsv", Edges}, {"gr", PACE}, {"col", DIMACS}, {"clq", DIMACS},
	{"matrixmarket", MatrixMarket}, {"mm", MatrixMarket}, {"net", Pajek}, {"g6", Graph6}, {"s6", Sparse6}, {"digraph6", Graph6},
}

// ParseFormat returns the format with the given name or usual file extension,
// in any letter case.
func ParseFormat(name string) (Format, error) {
	lower := strings.ToLower(name)
	if slices.Contains(FormatNames(), lower) {
		return Format(lower), nil
	}
	for _, alias := range aliases {
		if alias.name == lower {
			return alias.format, nil
		}
	}
	return "", fmt.Errorf("unknown input format %q; use one of %s", name, strings.Join(FormatNames(), ", "))
}

func (f Format) parser(in *parse.Input, b *parse.Builder, opt edgelist.Options) parse.Parser {
	switch f {
	case DOT:
		return dot.New(in, b)
	case GraphML, GEXF:
		return graphml.New(in, b)
	case JSON, Cytoscape:
		return nodelink.New(in, b)
	case PACE, DIMACS:
		return numbered.DIMACS(in, b)
	case MatrixMarket:
		return numbered.MatrixMarket(in, b)
	case METIS:
		return numbered.METIS(in, b)
	case GML:
		return gml.New(in, b)
	case Pajek:
		return pajek.New(in, b)
	case Graph6, Sparse6:
		return nauty.New(in, b)
	}
	return edgelist.New(in, b, opt)
}

// isTable reports whether package edgelist reads the format.
func (f Format) isTable() bool { return f == Edges || f == SIF || f == AdjacencyList || f == Matrix }
