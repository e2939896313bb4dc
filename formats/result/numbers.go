package result

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/cleave/core/cover"
	"example.com/cleave/formats"
)

// SetNumbers returns, in increasing order, the numbers that the attribute
// "sets" lists, whether as "1 2" or as "[1,2]".
func SetNumbers(attrs formats.Attrs) ([]int, error) {
	attr, _ := attrs.Get(KeySets)
	return AppendSetNumbers(nil, attr.Value)
}

// AppendSetNumbers appends the [SetNumbers] of a value of that attribute.
func AppendSetNumbers(numbers []int, value string) ([]int, error) {
	before, begin := len(numbers), 0
	for end := range len(value) + 1 {
		if end < len(value) && !separatesNumbers(value[end]) {
			continue
		}
		if end > begin {
			number, err := strconv.Atoi(value[begin:end])
			if err != nil || number < 1 {
				return nil, fmt.Errorf("the attribute sets is %q; it must list numbers from 1", value)
			}
			numbers = append(numbers, number)
		}
		begin = end + 1
	}
	listed := numbers[before:]
	slices.Sort(listed)
	if len(slices.Compact(listed)) < len(listed) {
		return nil, fmt.Errorf("the attribute sets is %q; it must list each set once", value)
	}
	return numbers, nil
}

func separatesNumbers(c byte) bool {
	return c == ' ' || c == ',' || c == '[' || c == ']' || c == '\t' || c == '\r' || c == '\n'
}

// A listing holds the numbers that the vertices of a document list.
type listing struct {
	numbers []int // those of vertex 0, then of vertex 1, and so on
	ends    []int // for each vertex, where its numbers end
}

func listingOf(doc *formats.Document) (listing, error) {
	l := listing{ends: make([]int, len(doc.VertexAttrs))}
	for v, attrs := range doc.VertexAttrs {
		attr, _ := attrs.Get(KeySets)
		var err error
		if l.numbers, err = AppendSetNumbers(l.numbers, attr.Value); err != nil {
			return listing{}, fmt.Errorf("vertex %q: %w", doc.Names.At(int32(v)), err)
		}
		l.ends[v] = len(l.numbers)
	}
	return l, nil
}

// used returns the distinct numbers, in increasing order.
func (l listing) used() []int {
	if len(l.numbers) == 0 || slices.Max(l.numbers) > len(l.numbers) {
		return slices.Compact(slices.Sorted(slices.Values(l.numbers)))
	}
	// A tool's numbers have no gaps, and need no sorting.
	seen := make([]bool, len(l.numbers)+1)
	for _, number := range l.numbers {
		seen[number] = true
	}
	var used []int
	for number, isUsed := range seen {
		if isUsed {
			used = append(used, number)
		}
	}
	return used
}

// UsedNumbers returns, in increasing order, the [SetNumbers] of all vertices of
// doc. Where [Read] takes the sets from those, it returns them in this order.
func UsedNumbers(doc *formats.Document) ([]int, error) {
	l, err := listingOf(doc)
	return l.used(), err
}

// listedSets returns the sets that the vertices of doc say that they are in.
func listedSets(doc *formats.Document) (cover.Family, error) {
	l, err := listingOf(doc)
	if err != nil {
		return nil, err
	}
	used := l.used()
	sizes := make([]int32, len(used))
	for i, number := range l.numbers {
		set := number - 1
		if used[len(used)-1] != len(used) {
			set, _ = slices.BinarySearch(used, number)
		}
		l.numbers[i] = set
		sizes[set]++
	}
	sets := make(cover.Family, len(used))
	members := make([]int32, len(l.numbers))
	for set, size := range sizes {
		sets[set], members = members[:0:size], members[size:]
	}
	begin := 0
	for v, end := range l.ends {
		for _, set := range l.numbers[begin:end] {
			sets[set] = append(sets[set], int32(v))
		}
		begin = end
	}
	return sets, nil
}
