package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/core/letters"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats/comparisons"
	"example.com/cleave/formats/display"
)

type options struct {
	alpha      level
	missing    string
	ones       string
	sheet      string
	meansSheet string
	pColumn    string
	by         []string
	meansFile  string
	reverse    bool
	alphabet   display.Alphabet
	minimize   string
	to         display.Format
	solver     *cli.Solver
}

func addOptions(tool *cli.Tool) *options {
	o := &options{alpha: comparisons.DefaultAlpha, minimize: "total"}
	flags := tool.Flags()
	flags.Var(&o.alpha, "alpha", "a pair differs when its p-value is below `LEVEL`")
	cli.Choice(tool, &o.missing, "missing", "", "take a pair that is NA or absent as `WHAT`", "same", "different")
	cli.Choice(tool, &o.ones, "ones", "", "where all values are 0 or 1, take a pair with 1 as `WHAT`", "same", "different")
	flags.StringVar(&o.pColumn, "p-column", "", "decide each pair by the column `NAME`")
	flags.StringSliceVar(&o.by, "by", nil, "split the table into panels by the columns `NAMES`, with commas between")
	flags.StringVar(&o.sheet, "sheet", "", "read the sheet of a workbook with this `NAME` or number")
	flags.StringVar(&o.meansFile, "means", "", "order the treatments by the means in `FILE`")
	flags.StringVar(&o.meansSheet, "means-sheet", "", "read the means from the sheet with this `NAME` or number")
	flags.BoolVar(&o.reverse, "reverse", false, "put the lowest treatment first, with the first letter")
	alphabet := flags.String("letters", "a-zA-Z", "use the characters and ranges in `ALPHABET`")
	cli.Choice(tool, &o.minimize, "minimize", "", "make `COUNT` of letters least", "total", "distinct")
	o.solver = tool.Solver()
	cli.Choice(tool, &o.to, "to", "T", "write `FORMAT`, by default text on a terminal and otherwise tsv",
		display.Text, display.TSV, display.CSV, display.JSON, display.Markdown, display.LaTeX, display.DOT, display.SVG)
	tool.Check(func() (err error) {
		if o.meansSheet != "" && o.meansFile == "" {
			return errors.New("--means-sheet needs a workbook; give it with --means")
		}
		o.alphabet, err = display.ParseAlphabet(*alphabet)
		if err != nil {
			return fmt.Errorf("--letters: %w", err)
		}
		return nil
	})
	return o
}

func (o *options) reading() comparisons.Options {
	return comparisons.Options{
		Alpha: float64(o.alpha), PColumn: o.pColumn, By: o.by, Sheet: o.sheet,
		Missing: meaning(o.missing), Ones: meaning(o.ones),
	}
}

func meaning(choice string) comparisons.Meaning {
	switch choice {
	case "same":
		return comparisons.Same
	case "different":
		return comparisons.Different
	}
	return comparisons.Refuse
}

func (o *options) objective() letters.Objective {
	if o.minimize == "distinct" {
		return letters.Distinct
	}
	return letters.Total
}

func (o *options) format(terminal bool) display.Format {
	switch {
	case o.to != "":
		return o.to
	case terminal:
		return display.Text
	}
	return display.TSV
}

// A level is a flag's value that is a level of significance.
type level float64

func (l *level) String() string { return strconv.FormatFloat(float64(*l), 'g', -1, 64) }
func (l *level) Type() string   { return "number" }

func (l *level) Set(typed string) error {
	x, err := strconv.ParseFloat(strings.Replace(typed, ",", ".", 1), 64)
	if err != nil || !(0 < x && x < 1) {
		return errors.New("give a number between 0 and 1, such as 0.01")
	}
	*l = level(x)
	return nil
}
