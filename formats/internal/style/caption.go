package style

import (
	"fmt"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

var titles = map[result.Problem]string{
	result.SCC:      "Sigma Clique Cover",
	result.CVS:      "Cluster Vertex Splitting",
	result.NCC:      "Node Clique Cover",
	result.ECC:      "Edge Clique Cover",
	result.CEVS:     "Cluster Editing with Vertex Splitting",
	result.CE:       "Cluster Editing",
	result.Packing:  "Packing",
	result.Critical: "Critical cliques",
}

// caption returns the lines that describe r, the result on doc.
func caption(doc *formats.Document, r result.Result) []string {
	if !r.Problem.Known() {
		return nil
	}
	text := []string{titles[r.Problem]}
	if claims := claimPhrases(r); claims != nil {
		text[0] += ": " + strings.Join(claims, ", ")
	}
	if counts := countPhrases(doc, r); counts != nil {
		text = append(text, strings.Join(counts, ", "))
	}
	return text
}

// claimPhrases words the cost, the bounds and the answer.
func claimPhrases(r result.Result) (claims []string) {
	claim := func(format string, n *int) {
		if n != nil {
			claims = append(claims, fmt.Sprintf(format, *n))
		}
	}
	if r.Problem == result.Packing {
		claim("value %d", r.Cost)
	} else {
		claim("cost %d", r.Cost)
	}
	if r.Status != "" {
		claims = append(claims, string(r.Status))
	}
	if r.Status != result.Optimal {
		claim("lower bound %d", r.LowerBound)
		claim("upper bound %d", r.UpperBound)
	}
	claim("k = %d", r.Budget)
	if r.Answer != "" {
		claims = append(claims, "answer "+string(r.Answer))
	}
	return claims
}

// countPhrases words what the drawing shows, and how.
func countPhrases(doc *formats.Document, r result.Result) (counts []string) {
	count := func(noun string, n *int, drawn string) {
		if n != nil && *n > 0 {
			counts = append(counts, formats.Count(*n, noun)+drawn)
		} else if n != nil {
			counts = append(counts, formats.Count(0, noun))
		}
	}
	if doc.Sets != nil {
		count("set", new(len(doc.Sets)), "")
	}
	added, deleted := "", " (dashed)"
	if r.Clusters {
		added, deleted = " (dotted)", ""
	}
	count("addition", r.Additions, added)
	count("deletion", r.Deletions, deleted)
	count("split", r.Splits, "")
	switch r.Problem {
	case result.Packing:
		counts = append(counts, "centres in bold")
	case result.Critical:
		counts = append(counts, "bold where not reducible")
	}
	return counts
}
