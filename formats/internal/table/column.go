package table

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/parse"
)

// A Kind is what the cells of a column are, leaving the missing ones aside.
type Kind uint8

const (
	Blank    Kind = iota // there are none
	Text                 // anything that is none of the below
	Integers             // whole numbers, perhaps written as 2.0
	Decimals             // numbers, not all whole
	Dates                // dates or times of day
	Truths               // true and false
)

// A Column describes the cells in one column of some rows.
type Column struct {
	Kind Kind
	// Cells holds a text for each row. It is empty for a missing value, and 2
	// for 2.0 in a column of integers.
	Cells []string
	// Values is the set of those that are not empty, and Filled their number
	// with repeats.
	Values map[string]bool
	Filled int
	// Floats says that all the integers are written as 2.0 is.
	Floats bool

	naturals []int64 // the values in order, if all are natural numbers
}

// Describe returns the description of column i.
func Describe(rows []Row, i int) Column {
	c := Column{Cells: make([]string, len(rows)), Values: make(map[string]bool)}
	var filled []string
	for k, r := range rows {
		if cell := r.Cell(i); !IsMissing(cell) {
			c.Cells[k] = cell
			filled = append(filled, cell)
		}
	}
	c.Kind = kindOf(filled)
	c.Filled = len(filled)
	c.Floats = c.Kind == Integers && All(filled, IsFraction)
	for k, cell := range c.Cells {
		if c.Kind == Integers {
			cell, _ = Whole(cell)
		}
		if x, ok := parse.Natural(cell); ok {
			c.naturals = append(c.naturals, x)
		}
		if cell != "" {
			c.Cells[k] = cell
			c.Values[cell] = true
		}
	}
	if len(c.naturals) < c.Filled {
		c.naturals = nil
	}
	return c
}

func kindOf(cells []string) Kind {
	isInteger := func(cell string) bool {
		digits, _ := Whole(strings.TrimPrefix(cell, "-"))
		return digits != "" && strings.Trim(digits, "0123456789") == ""
	}
	isTruth := func(cell string) bool {
		_, ok := Truth(cell)
		return ok
	}
	switch {
	case len(cells) == 0:
		return Blank
	case All(cells, isInteger):
		return Integers
	case All(cells, func(cell string) bool { return IsNumber(cell) || Plain(cell) == "inf" }):
		return Decimals
	case All(cells, IsDate):
		return Dates
	case All(cells, isTruth):
		return Truths
	}
	return Text
}

// Distinct reports whether every row has a value, and no two the same.
func (c Column) Distinct() bool { return len(c.Values) == len(c.Cells) }

// Range returns the least and the greatest of a column of natural numbers, and
// whether it is one.
func (c Column) Range() (lo, hi int64, ok bool) {
	if len(c.naturals) == 0 {
		return 0, 0, false
	}
	return slices.Min(c.naturals), slices.Max(c.naturals), true
}

// Sorted reports whether the column holds natural numbers that never fall.
func (c Column) Sorted() bool { return len(c.naturals) > 0 && slices.IsSorted(c.naturals) }

// Below reports whether both columns hold natural numbers, and c's are the less in every row.
func (c Column) Below(other Column) bool {
	if len(c.naturals) != len(c.Cells) || len(other.naturals) != len(c.Cells) {
		return false
	}
	for k, x := range c.naturals {
		if x >= other.naturals[k] {
			return false
		}
	}
	return true
}

// Counts reports whether the column counts the rows, from 0 or 1.
func (c Column) Counts() bool {
	lo, hi, _ := c.Range()
	return c.Distinct() && c.Sorted() && lo <= 1 && hi-lo+1 == int64(len(c.Cells))
}

// Years reports whether all the values could be years.
func (c Column) Years() bool {
	lo, hi, _ := c.Range()
	return lo >= 1800 && hi <= 2100
}

// Times reports whether the values look like readings of a clock: Unix times in
// seconds or milliseconds, dates such as 20210301, or sorted ticks of a fixed length.
func (c Column) Times() bool {
	const (
		year1990, year2040 = 631_152_000, 2_208_988_800 // in Unix time
		shortestTick       = 5
	)
	lo, hi, _ := c.Range()
	if lo >= year1990 && hi <= year2040 || lo >= 1000*year1990 && hi <= 1000*year2040 {
		return true
	}
	isDay := func(x int64) bool { return x%100 >= 1 && x%100 <= 31 && x/100%100 >= 1 && x/100%100 <= 12 }
	if lo >= 1900_01_01 && hi <= 2100_12_31 && All(c.naturals, isDay) {
		return true
	}
	var tick int64 // the greatest common divisor of the differences
	for _, x := range c.naturals {
		for step := x - lo; step != 0; {
			tick, step = step, tick%step
		}
	}
	return c.Sorted() && len(c.Values) > 2 && tick >= shortestTick
}

// NumbersRows reports whether a column is the index that R, pandas or a database
// wrote before a table, going by its heading and its values together. The index of
// a table that was filtered or sorted no longer counts, and one of tables that
// were joined repeats.
func (c Column) NumbersRows(heading string) bool {
	words := Words(heading)
	switch name := strings.Join(words, " "); {
	case name == "", len(words) > 1 && words[0] == "unnamed", heading == "...1":
		return c.Kind == Integers || c.Distinct()
	case slices.Contains([]string{"x", "x 1", "v 1", "column 1", "row", "no", "nr", "n", "num", "number"}, name):
		return c.Kind == Integers && c.Distinct() && c.Sorted() && (c.Counts() || name == "x")
	case slices.Contains(strings.Fields("index idx id level0 rowid rowname rownames rownumber edgeid suid"), Plain(name)):
		return c.Distinct()
	}
	return false
}
