package style

import (
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// caption returns the lines that describe r, the result on doc.
func caption(doc *formats.Document, r result.Result) []string {
	if !r.Problem.Known() {
		return nil
	}
	text := []string{r.Problem.Definition().Title}
	if claims := claimPhrases(doc, r); claims != nil {
		text[0] += ": " + strings.Join(claims, ", ")
	}
	if counts := countPhrases(doc, r); counts != nil {
		text = append(text, strings.Join(counts, ", "))
	}
	if r.Costs != nil {
		text = append(text, "costs: "+strings.ReplaceAll(r.Costs.String(), `\`, `\\`))
	}
	return text
}

// claimPhrases words the cost, the bounds and the answer.
func claimPhrases(doc *formats.Document, r result.Result) (claims []string) {
	claim := func(words, key string) {
		attr, _ := doc.Attrs.Get(key)
		if _, ok := result.ParseAmount(attr.Value); ok {
			claims = append(claims, words+strings.TrimSuffix(attr.Value, ".0"))
		}
	}
	if r.Problem.Definition().Maximises {
		claim("value ", "cost")
	} else {
		claim("cost ", "cost")
	}
	if r.Status != "" {
		claims = append(claims, string(r.Status))
	}
	if r.Status != result.Optimal {
		claim("lower bound ", "lower_bound")
		claim("upper bound ", "upper_bound")
	}
	claim("k = ", "k")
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
	if r.Costs.Graph(doc) != doc.Graph {
		counts = append(counts, "negative pairs dotted")
	}
	switch r.Problem.Definition().Shape {
	case result.Stars:
		counts = append(counts, "centres in bold")
	case result.CriticalCliques:
		counts = append(counts, "bold where not reducible")
	}
	return counts
}
