package comparisons

import (
	"strconv"

	"example.com/cleave/formats"
)

// DefaultAlpha is the level of significance unless another is asked for.
const DefaultAlpha = 0.05

// Missing says what a pair with no result means.
type Missing int

const (
	// Refuse makes such a pair an error.
	Refuse Missing = iota
	// Same takes it as not differing.
	Same
	// Different takes it as differing.
	Different
)

// A Meaning says whether a mark stands for a pair that differs.
type Meaning = Missing

// Options steer Read. The zero value guesses the columns and tests at 0.05.
type Options struct {
	// Alpha is the level: a pair differs when its p-value is below it.
	Alpha   float64
	Missing Missing
	// PColumn names the column of p-values, stars or yes/no verdicts.
	PColumn string
	// By, if not nil, names the columns that split a table into panels.
	By []string
	// Warn, if not nil, hears of what was read but deserves a second look.
	Warn func(line int, message string)
	// Notify, if not nil, is called in place of Warn, with the settings that the
	// warning suggests.
	Notify func(*formats.Error)
	// Sheet names the sheet of an xlsx workbook, or numbers it from 1. The default
	// is the first that is not empty.
	Sheet string
	// Ones says what 1 means where all values are 0 or 1: Different if they are
	// verdicts, and Same if they are p-values. By default the table must show it.
	Ones Meaning
}

// The settings that messages suggest.
func pColumnSetting(name string) formats.Setting {
	return formats.Setting{Option: "PColumn", Value: name}
}
func bySetting() formats.Setting { return formats.Setting{Option: "By"} }

func onesDiffer() formats.Setting { return formats.Setting{Option: "Ones", Value: "different"} }

func alphaSetting(alpha float64) formats.Setting {
	return formats.Setting{Option: "Alpha", Value: strconv.FormatFloat(alpha, 'g', 6, 64)}
}

// askOnes returns the error for values that may be p-values or verdicts.
func askOnes(line int, holder string) *formats.Error {
	return formats.Errorf(line, "%s holds only 0 and 1, which may be p-values or verdicts; say what 1 means with %v or %v",
		holder, onesDiffer(), formats.Setting{Option: "Ones", Value: "same"})
}

func (o Options) warnf(line int, format string, args ...any) {
	o.warn(formats.Errorf(line, format, args...))
}

func (o Options) warn(warning *formats.Error) {
	if o.Notify != nil {
		o.Notify(warning)
	} else if o.Warn != nil {
		o.Warn(warning.Line, warning.Message)
	}
}
