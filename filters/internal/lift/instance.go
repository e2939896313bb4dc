package lift

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/core/kernel"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// Record notes on doc the problem and the budget that it was made from. Solvers
// carry them through, so a lift needs no options.
func Record(doc *formats.Document, problem result.Problem, budget int) {
	doc.Attrs = doc.Attrs.With(
		formats.Attr{Key: result.KeySourceProblem, Value: string(problem)},
		formats.Attr{Key: result.KeySourceBudget, Value: strconv.Itoa(budget), Kind: formats.Int},
	)
}

// Recorded returns what Record noted on doc, as far as it is there.
func Recorded(doc *formats.Document) (problem result.Problem, budget *int, err error) {
	named, _ := doc.Attrs.Get(result.KeySourceProblem)
	if attr, _ := doc.Attrs.Get(result.KeySourceBudget); attr.Value != "" {
		k, err := strconv.Atoi(strings.TrimSuffix(attr.Value, ".0")) // R keeps every number as a float
		if err != nil || k < 0 {
			return "", nil, fmt.Errorf("the graph attribute %s is %q; it must be a whole number, 0 or more",
				result.KeySourceBudget, attr.Value)
		}
		budget = &k
	}
	return result.Problem(named.Value), budget, nil
}

// Separator returns the tildes that go between a stem and a number to name a new
// vertex. They are more than stand before the final number of any name in doc.
func Separator(doc *formats.Document) string {
	longest := 0
	for v := range int32(doc.Graph.Order()) {
		name := doc.Names.At(v)
		if stem := strings.TrimRight(name, "0123456789"); stem != name {
			longest = max(longest, len(stem)-len(strings.TrimRight(stem, "~")))
		}
	}
	return strings.Repeat("~", longest+1)
}

// NoInstance returns the path on three new vertices that takes the place of doc
// once its budget for problem is refuted. The path poses target.
func NoInstance(doc *formats.Document, problem result.Problem, budget int, target result.Problem) *formats.Document {
	out := &formats.Document{Name: doc.Name, Graph: kernel.NoInstance(), Attrs: doc.Attrs}
	stem := "no" + Separator(doc)
	for v := range out.Graph.Order() {
		name := stem + strconv.Itoa(v+1)
		out.Names.Append(name)
		out.VertexAttrs.Set(v, formats.Attrs{{Key: result.KeyOrigin, Value: name}})
	}
	out = result.Result{Problem: target, Budget: new(0), Answer: result.No}.On(out)
	Record(out, problem, budget)
	return out
}
