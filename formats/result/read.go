package result

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// ProblemOf returns the attribute "problem" of doc, which may be empty or one
// that is not [Problem.Known].
func ProblemOf(doc *formats.Document) Problem { return Problem(text(doc, "problem")) }

// BudgetOf returns the attribute "k" of doc, or nil if it has none. A budget that
// is not whole is an error; [Claims] reads those too.
func BudgetOf(doc *formats.Document) (*int, error) { return number(doc, "k") }

func text(doc *formats.Document, key string) string {
	attr, _ := doc.Attrs.Get(key)
	return attr.Value
}

func number(doc *formats.Document, key string) (*int, error) {
	value := text(doc, key)
	if value == "" {
		return nil, nil
	}
	// igraph and R keep every number as a float.
	n, err := strconv.Atoi(strings.TrimSuffix(value, ".0"))
	if err != nil {
		return nil, fmt.Errorf("the graph attribute %s is %q; it must be a whole number", key, value)
	}
	return &n, nil
}

// amount reads a graph attribute that may be a decimal into a figure.
func amount(doc *formats.Document, key string, into figure) error {
	if text(doc, key) == "" {
		return nil
	}
	value, ok := ParseAmount(text(doc, key))
	if !ok {
		return fmt.Errorf("the graph attribute %s is %q; it must be a number", key, text(doc, key))
	}
	into.set(&value)
	return nil
}

func isClusterGraph(doc *formats.Document) bool {
	return strings.EqualFold(text(doc, "cluster_graph"), "true")
}

// Claims returns what the graph attributes of doc say: its result without the
// sets. A document that names no known problem claims nothing.
func Claims(doc *formats.Document) (Result, error) {
	if !ProblemOf(doc).Known() {
		return Result{}, nil
	}
	costs, failed := CostsOf(doc)
	count := func(key string) *int {
		n, err := number(doc, key)
		failed = cmp.Or(failed, err)
		return n
	}
	r := Result{
		Problem: ProblemOf(doc), Status: Status(text(doc, "status")), Answer: Answer(text(doc, "answer")),
		Clusters: isClusterGraph(doc), Costs: costs,
	}
	if costs == nil {
		r.Cost, r.LowerBound, r.Budget = count("cost"), count("lower_bound"), count("k")
	} else {
		failed = cmp.Or(
			amount(doc, "cost", r.costFigure()), amount(doc, "lower_bound", r.boundFigure()), amount(doc, "k", r.budgetFigure()))
	}
	r.UpperBound = count("upper_bound")
	r.Splits, r.Additions, r.Deletions = count("splits"), count("additions"), count("deletions")
	if share := text(doc, "shard"); share != "" {
		r.Shard = &Shard{Fingerprint: text(doc, "shard_of")}
		_, err := fmt.Sscanf(share, "%d/%d", &r.Shard.Number, &r.Shard.Count)
		sets, bound := count("shard_sets"), count("shard_bound")
		if err != nil || sets == nil || bound == nil {
			return Result{}, fmt.Errorf("the attributes of shard %q are damaged; solve that shard again", share)
		}
		r.Shard.Sets, r.Shard.Bound = *sets, *bound
	}
	return r, failed
}

// Read returns the result that doc carries. Its Sets are nil if doc has neither
// sets nor a cost. Read does not check that the result is right.
func Read(doc *formats.Document) (Result, error) {
	r, err := Claims(doc)
	if err != nil {
		return Result{}, err
	}
	r.Sets = doc.Sets
	if r.Sets != nil {
		return r, nil
	}
	sets, err := listedSets(doc)
	if err != nil {
		return Result{}, err
	}
	if len(sets) > 0 || r.CostAmount() != nil {
		r.Sets = sets
	}
	if r.Problem.Definition().Shape == Stars {
		for _, star := range sets {
			centreFirst(doc.Graph, star)
		}
	}
	return r, nil
}

// centreFirst moves the centre of an induced star to the front. Attributes keep
// no order within a set, but a leaf has just one neighbour in its star.
func centreFirst(g *graph.Graph, star []int32) {
	centre, neighbors := 0, 0
	for i, v := range star {
		if g.HasEdge(star[0], v) {
			centre = i
			neighbors++
		}
	}
	if neighbors == 1 {
		v := star[centre]
		copy(star[1:], star[:centre])
		star[0] = v
	}
}
