package certificate_test

import (
	"testing"

	"example.com/cleave/core/certificate"
)

const (
	triangle   = "ab bc ac"
	diamond    = "ab bc ac bd cd"
	square     = "ab bc cd da"
	pentagon   = "ab bc cd de ea"
	octahedron = "ac ad ae af bc bd be bf ce cf de df"

	triangleEdges   = "piece 1 0 1 2;edge 0 1 0;edge 0 2 0;edge 1 2 0;"
	squareEdges     = "piece 1 0 1 2 3;edge 0 1 0;edge 1 2 0;edge 2 3 0;edge 0 3 0;"
	pentagonEdges   = "piece 1 0 1 2 3 4 5;edge 0 5 0;edge 1 5 0;edge 2 5 0;edge 3 5 0;edge 4 5 0;"
	pentagonCliques = "clique 0 1 5;clique 1 2 5;clique 2 3 5;clique 3 4 5;clique 0 4 5;"
	pentagonCut     = "cut 2 0 1 1 1 2 1 3 1 4 1;"
	pentagonAbove3  = pentagonEdges + "bound 4;" + pentagonCliques
	octahedronEdges = "piece 1 0 1 2 3 4 5;edge 0 2 0;edge 0 3 0;edge 0 4 0;edge 0 5 0;edge 1 2 0;edge 1 3 0;" +
		"edge 1 4 0;edge 1 5 0;edge 2 4 0;edge 2 5 0;edge 3 4 0;edge 3 5 0;"
)

// Each of these is false in one way only, and must be refused for that reason.
func TestFalseCoverSteps(t *testing.T) {
	const scc, ecc, ncc = certificate.SCC, certificate.ECC, certificate.NCC
	for _, c := range []struct {
		problem             certificate.Problem
		graph, steps, words string
	}{
		{scc, diamond, "twin 0 1", "differ in degree"},
		{scc, square, "twin 0 1", "differ at 2"},
		{ncc, "ab", "twin 0 2", "differ at 1"},
		{ecc, "ab cd ac ad bc bd ea ec fa fd gb gc hb hd",
			"force 4 0;force 5 0;force 6 1;force 7 1;piece 1 0 1;edge 0 1 1;bound 1", "shares a clique"},
		{scc, triangle, "twin 0 0", "no live neighbour"},
		{scc, "ab", "twin 0 1;twin 1 0", "no live neighbour"},
		{scc, "ab", "force 0 1;force 0 1", "no open edge"},
		{scc, diamond, "force 1 0", "not forced"},
		{ecc, diamond, "force 1 2", "not adjacent"},
		{scc, triangle, "piece 1 0 1 0;bound 0", "listed twice"},
		{scc, triangle, "piece 0 0 1;bound 0", "scale 0"},
		{scc, triangle, "piece 1 0 1;edge 0 1 2;bound 2", "shares a clique"},
		{scc, "ab", "piece 1 0 1;edge 0 1 2;edge 0 1 2;bound 4", "no open edge"},
		{scc, "ab", "piece 1 0 1;edge 0 1 3;bound 3", "[0 1] collects more"},
		{scc, "ab", "piece 1 0 1;edge 0 1 -1;bound 0", "price -1"},
		{scc, "ab", "piece 2 0 1;edge 0 1 4;bound 3", "no search follows"},
		{scc, "ab", "piece 1152921504606846976 0 1;bound 0", "too large"},
		{scc, "ab", "piece 1 0 1;edge 0 1 1152921504606846970;bound 0", "too large"},
		{scc, "ab ac ad", "piece 1 0 1 2 3;edge 0 1 2;edge 0 2 2;edge 0 3 2;bound 6", "before too many"},
		{scc, "ab", "piece 1 0 1;edge 0 1 0;valency 0 1 2 1;bound 2", "[0] collects more"},
		{scc, triangle, triangleEdges + "valency 0 2 1 1 2;bound 2", "fewer than 2"},
		{scc, triangle, triangleEdges + "valency 0 2 1 1 1;bound 2", "listed twice"},
		{scc, square, squareEdges + "valency 0 1 1 2;bound 1", "its witness 2"},
		{scc, square, squareEdges + "valency 0 3 1152921504606846976 1 3;bound 1", "too large"},
		{scc, square, squareEdges + "matching 8 2 0 2 1 3 1;bound 8", "add up to 7"},
		{scc, square, squareEdges + "matching 3 2 0 2 1 3 1;bound 3", "alone add up"},
		{scc, square, squareEdges + "matching 8 2 0 1 2 3 1;bound 8", "no non-edge"},
		{scc, square, squareEdges + "matching 8 2 0 2 0 2 1;bound 8", "no non-edge"},
		{scc, square, squareEdges + "matching 8 2 0 0 1 1 1;bound 8", "no non-edge"},
		{scc, square, squareEdges + "matching 3 1 0 2 1;bound 3", "non-edges 1"},
		{scc, octahedron, octahedronEdges + "matching 13 3 0 1 2 3 4 5 1;bound 13", "add up to 12"},
		{scc, triangle, triangleEdges + "bound 4;clique 0 1;clique 0 2;clique 1 2;refuted", "lacks the clique [0 1 2]"},
		{scc, triangle, triangleEdges + "bound 4;clique 1 0;refuted", "not in order"},
		{scc, square, squareEdges + "bound 9;clique 0 2;refuted", "not adjacent"},
		{scc, octahedron, octahedronEdges + "bound 13;bond 2 0 2 4;refuted", "no open edge ties"},
		{scc, triangle, triangleEdges + "bound 4;bond 3 0 1 0 2;refuted", "listed twice"},
		{scc, triangle, triangleEdges + "bound 4;bond 3 0 1;refuted", "holds its group"},
		{ecc, triangle, triangleEdges + "bound 2;bond 2 0 1 2;refuted", "needs weights"},
		{ncc, pentagon, pentagonEdges + "bound 3;" + pentagonCliques + "sum 5 2 0 1 1 1 2 1 3 1;refuted", "no contradiction"},
		{ncc, pentagon, pentagonAbove3 + pentagonCut + "sum 5 1 6 1;refuted", "no contradiction"},
		{ncc, pentagon, pentagonAbove3 + "sum 0 -1;refuted", "multiplier -1"},
		{ncc, pentagon, pentagonAbove3 + "cut 0 0 1;refuted", "divisor 0"},
		{ncc, pentagon, pentagonAbove3 + "sum 6 1;refuted", "row 6"},
		{ncc, pentagon, pentagonAbove3 + "sum 5 1152921504606846976;refuted", "too large"},
		{ncc, pentagon, pentagonAbove3 + "assume 2 0 1;sum 6 1;refuted;refuted", "no contradiction"},
		{ncc, pentagon, pentagonAbove3 + "assume 2 0 1;cut 1 6 1;sum 7 1;refuted;sum 7 1", "row 7"},
	} {
		t.Run(c.steps, func(t *testing.T) {
			s := subjectOf(c.problem, c.graph)
			_, err := checkText(s, spell(s, 0, c.steps))
			wantFault(t, err, false, c.words)
		})
	}
}

func TestTrueCoverSteps(t *testing.T) {
	for _, c := range []struct {
		problem      certificate.Problem
		graph, steps string
		bound        int
	}{
		{certificate.SCC, square, squareEdges + "matching 7 2 0 2 1 3 1;bound 7", 7},
		{certificate.SCC, octahedron, octahedronEdges + "matching 12 3 0 1 2 3 4 5 1;bound 12", 12},
		{certificate.NCC, pentagon, pentagonEdges + "bound 3;" + pentagonCliques + pentagonCut + "sum 5 1 6 1;refuted", 3},
		{certificate.CVS, square, "force 0 1", 0},
	} {
		s := subjectOf(c.problem, c.graph)
		if bound, err := checkText(s, spell(s, c.bound, c.steps)); bound != c.bound || err != nil {
			t.Errorf("%s: %d, %v", c.steps, bound, err)
		}
	}
}
