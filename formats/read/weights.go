package read

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/table"
)

// weightKeys are what edges' weights are called, the surest first.
var weightKeys = []string{
	"weight", "weights", "value", "combined_score", "score", "freq", "count", "n", "w", "strength", "similarity",
	"correlation", "corr", "cor", "sign",
}

// otherNumbers are the keys of numbers that are no weights.
var otherNumbers = []string{"id", "key", "year", "time", "timestamp", "date", "sets", "column1"}

// findWeight returns the attribute with the given key or, if that is empty, with
// one of the usual keys. Letter case does not count.
func findWeight(attrs formats.Attrs, key string) (formats.Attr, bool) {
	keys := weightKeys
	if key != "" {
		keys = []string{key}
	}
	for _, key := range keys {
		for _, attr := range attrs {
			if len(attr.Key) == len(key) && strings.EqualFold(attr.Key, key) {
				return attr, true
			}
		}
	}
	return formats.Attr{}, false
}

// onlyNumber returns the one attribute that is a number and could be a weight.
func onlyNumber(attrs formats.Attrs) (formats.Attr, bool) {
	var found formats.Attr
	for _, attr := range attrs {
		if !table.IsNumber(attr.Value) {
			continue
		}
		if slices.Contains(otherNumbers, strings.ToLower(attr.Key)) {
			continue
		}
		if found.Key != "" {
			return formats.Attr{}, false
		}
		found = attr
	}
	return found, found.Key != ""
}

// A weightFilter keeps the edges of at least some weight.
type weightFilter struct {
	least float64
	key   string // or empty, for the usual ones

	weighed, unweighed int           // edges of the current graph
	example            formats.Attrs // of an edge with no weight
}

func (f *weightFilter) keep(attrs formats.Attrs) bool {
	attr, ok := findWeight(attrs, f.key)
	if !ok && f.key == "" {
		attr, _ = onlyNumber(attrs)
	}
	weight, ok := table.Number(attr.Value)
	if !ok {
		f.unweighed++
		f.example = attrs
		return 1 >= f.least
	}
	f.weighed++
	return weight >= f.least
}

// check reports the edges of the last graph that had no weight.
func (f *weightFilter) check(warn func(*formats.Error)) error {
	weighed, unweighed := f.weighed, f.unweighed
	f.weighed, f.unweighed = 0, 0
	switch {
	case unweighed == 0:
	case weighed == 0:
		return formats.Errorf(0, "no edge has a weight%s; call its column or attribute \"weight\", or leave out %v",
			keysOf(f.example), formats.Setting{Option: "MinWeight"})
	default:
		warn(formats.Errorf(0, "took the weight of %s that had none for 1", formats.Count(unweighed, "edge")))
	}
	return nil
}

// remarkOnWeights returns a warning if some edges have a weight of 0 or less, which
// mostly marks a pair that is no edge.
func remarkOnWeights(doc *formats.Document) *formats.Error {
	var lightest formats.Attr // of the positive weights
	var least float64
	var key string
	count := 0
	for _, attrs := range doc.EdgeAttrs {
		attr, _ := findWeight(attrs, "")
		weight, ok := table.Number(attr.Value)
		switch {
		case !ok:
		case weight <= 0:
			count++
			key = attr.Key
		case least == 0 || weight < least:
			least = weight
			lightest = attr
		}
	}
	if count == 0 {
		return nil
	}
	remark := formats.Errorf(0, "kept %s whose %s is 0 or less", formats.Count(count, "edge"), key)
	if least == 0 {
		return remark
	}
	value := strings.ReplaceAll(lightest.Value, ",", ".")
	return remark.With("; if such pairs are not edges, use %v", formats.Setting{Option: "MinWeight", Value: value})
}
