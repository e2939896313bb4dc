package edgelist

import (
	"maps"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
)

// This file tells missing ends from vertices.

// A missingRule says what a word such as NA is, if it has no quotes.
type missingRule uint8

const (
	isName          missingRule = iota
	isDoubtfulName              // a name, with a warning
	isLikelyMissing             // no vertex, with a warning
	isMissing                   // no vertex
)

// Marks of a missing value. The faint ones are also words, genes or signs.
const (
	firmMarks  = ` NA NaN <NA> N/A #N/A NULL \N `
	faintMarks = " None null nan n/a - "
)

// describeEnds says how to read 2.0 and NA in the columns of the ends.
//
// One missing value makes pandas write a whole column of integers as floats, so
// 2.0 is 2 if the other column has plain integers. A bare NA is surely missing
// among numbers or quoted names. Among codes of two letters it is surely a name.
func (d *detector) describeEnds(lay *layout, body []table.Row) {
	source, target := table.Describe(body, lay.source.column), table.Describe(body, lay.target.column)
	lay.source.mayLack = source.Floats && lay.names != nil
	if source.Kind == table.Integers && target.Kind == table.Integers && source.Floats != target.Floats {
		lay.source.floats = source.Floats
		lay.target.floats = target.Floats
	}
	names := table.Values(body, lay.source.column, lay.target.column)
	lay.oddMarks = oddMarks(names)
	codes := 0
	for name := range names {
		if len(name) == 2 && name != "NA" && outline(name) == "A" {
			codes++
		}
	}
	rule := func(c table.Column, i int) missingRule {
		quoted := slices.ContainsFunc(body, func(r table.Row) bool { return r.IsQuoted(i) }) &&
			table.All(body, func(r table.Row) bool { return r.IsQuoted(i) || table.IsMissing(r.Cell(i)) })
		switch {
		case c.Kind == table.Integers && (source.Kind == target.Kind || lay.names != nil), quoted:
			return isMissing
		case 4*codes > len(names):
			return isName
		case lay.separator == table.Blanks && lay.names == nil:
			return isDoubtfulName
		}
		return isLikelyMissing
	}
	lay.source.missing = rule(source, lay.source.column)
	lay.target.missing = rule(target, lay.target.column)
}

// oddMarks returns the faint marks that are spelt like none of some names.
func oddMarks(names map[string]bool) []string {
	others := maps.Clone(names)
	maps.DeleteFunc(others, func(name string, _ bool) bool { return table.IsMissing(name) })
	var marks []string
	for mark := range strings.FieldsSeq(faintMarks) {
		if !shareOutline(map[string]bool{mark: true}, others) {
			marks = append(marks, mark)
		}
	}
	return marks
}

// isAbsent reports whether a cell says that there is no vertex.
func (p *parser) isAbsent(f table.Field, e end) bool {
	if e.missing == isName || f.Quoted || len(f.Text) > len("<NA>") || parse.IsDigit(int(f.Text[0])) {
		return false
	}
	rule := e.missing
	text := string(f.Text)
	switch {
	case rule == isMissing:
		return table.IsMissing(text)
	case !table.IsMissing(text):
		return false
	case among(firmMarks, text):
	case !among(faintMarks, text) || rule != isLikelyMissing || p.names == nil:
		return false
	case !slices.Contains(p.oddMarks, text):
		rule = isDoubtfulName
	}
	if !p.warnedMissing[rule] {
		p.warnedMissing[rule] = true
		if rule == isDoubtfulName {
			p.in.Warn(p.in.Line(), "read %s as a vertex; if it is a missing value, remove it, and if not, put it in quotes",
				f.Text)
		} else {
			p.in.Warn(p.in.Line(), "took %s for a missing value; if it is a vertex, put it in quotes", f.Text)
		}
	}
	return rule == isLikelyMissing
}
