package result

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// ProblemOf returns the attribute "problem" of doc, which may be empty or one
// that is not [Problem.Known].
func ProblemOf(doc *formats.Document) Problem { return Problem(text(doc, "problem")) }

// BudgetOf returns the attribute "k" of doc, or nil if it has none.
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

// Claims returns what the graph attributes of doc say: its result without the
// sets. A document that names no known problem claims nothing.
func Claims(doc *formats.Document) (Result, error) {
	if !ProblemOf(doc).Known() {
		return Result{}, nil
	}
	var failed error
	count := func(key string) *int {
		n, err := number(doc, key)
		if failed == nil {
			failed = err
		}
		return n
	}
	r := Result{
		Problem: ProblemOf(doc), Status: Status(text(doc, "status")), Answer: Answer(text(doc, "answer")),
		Cost: count("cost"), LowerBound: count("lower_bound"), UpperBound: count("upper_bound"), Budget: count("k"),
		Splits: count("splits"), Additions: count("additions"), Deletions: count("deletions"),
		Clusters: strings.EqualFold(text(doc, "cluster_graph"), "true"),
	}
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
	if r.Sets = doc.Sets; r.Sets != nil {
		return r, nil
	}
	members := map[int][]int32{}
	for v, attrs := range doc.VertexAttrs {
		numbers, err := SetNumbers(attrs)
		if err != nil {
			return Result{}, fmt.Errorf("vertex %q: %w", doc.Names.At(int32(v)), err)
		}
		for _, number := range numbers {
			members[number] = append(members[number], int32(v))
		}
	}
	if r.Cost != nil {
		r.Sets = cover.Family{}
	}
	for _, number := range slices.Sorted(maps.Keys(members)) {
		if r.Problem == Packing {
			centreFirst(doc.Graph, members[number])
		}
		r.Sets = append(r.Sets, members[number])
	}
	return r, nil
}

// SetNumbers returns, in increasing order, the numbers that the attribute
// "sets" lists, whether as "1 2" or as "[1,2]".
func SetNumbers(attrs formats.Attrs) ([]int, error) {
	attr, _ := attrs.Get(KeySets)
	var numbers []int
	for field := range strings.FieldsFuncSeq(attr.Value, func(r rune) bool { return strings.ContainsRune(" \t\r\n,[]", r) }) {
		number, err := strconv.Atoi(field)
		if err != nil || number < 1 {
			return nil, fmt.Errorf("the attribute sets is %q; it must list numbers from 1", attr.Value)
		}
		numbers = append(numbers, number)
	}
	slices.Sort(numbers)
	if len(slices.Compact(numbers)) < len(numbers) {
		return nil, fmt.Errorf("the attribute sets is %q; it must list each set once", attr.Value)
	}
	return numbers, nil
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
