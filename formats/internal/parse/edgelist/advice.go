package edgelist

import (
	"bytes"
	"math"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/parse/numbered"
)

// The settings that messages suggest. They are those of package read.
var (
	withHeader     = formats.Setting{Option: "Header", Value: "HasHeader"}
	withoutHeader  = formats.Setting{Option: "Header", Value: "NoHeader"}
	asMETIS        = as("metis")
	asMatrixMarket = as("mtx")
)

func as(shape Shape) formats.Setting { return formats.Setting{Option: "Format", Value: string(shape)} }

const ifItIsOne = " (or use %v if it is an edge list)"

// A remedy is a phrase that suggests a setting, at its %v.
type remedy struct {
	phrase  string
	setting formats.Setting
}

var (
	orEdges  = remedy{ifItIsOne, as(Edges)}
	ifAnEdge = remedy{"; if it is an edge, use %v", withoutHeader}
)

// warn reports a guess, with those of the remedies that work.
func (d *detector) warn(line int, text string, remedies ...remedy) {
	format, args := d.advise(text, remedies)
	d.in.Warn(line, format, args...)
}

// refuse gives up on the input, with those of the remedies that work.
func (d *detector) refuse(line int, text string, remedies ...remedy) {
	format, args := d.advise(text, remedies)
	d.in.FailAt(line, format, args...)
}

func (d *detector) advise(text string, remedies []remedy) (format string, args []any) {
	format = strings.ReplaceAll(text, "%", "%%")
	for _, r := range remedies {
		if !d.trial && d.try(r.setting) == nil {
			format += r.phrase
			args = append(args, r.setting)
		}
	}
	return format, args
}

// try reads the sample with one more setting, so that no message suggests a
// setting that fails.
func (d *detector) try(s formats.Setting) (err error) {
	defer parse.Catch(&err)
	opt := d.Options
	switch s.Option {
	case "Header":
		opt.Header = s == withHeader
		opt.NoHeader = s == withoutHeader
	case "Format":
		opt.Shape = Shape(s.Value)
	case "Ends":
		opt.Ends[0], opt.Ends[1], _ = strings.Cut(s.Value, ",")
	}
	in := parse.NewInput(bytes.NewReader(d.sample.Text), nil)
	if s == asMETIS || s == asMatrixMarket {
		d.tryNumbered(s, in)
		return nil
	}
	trial := newDetector(in, opt)
	trial.trial = true
	trial.sample.Whole = d.sample.Whole
	b := parse.NewBuilder(in, parse.Limits{Vertices: math.MaxInt32, Edges: math.MaxInt32})
	p := newParser(in, b, trial.detect(), opt.sure())
	p.partial = !d.sample.Whole
	p.graph()
	return nil
}

// tryNumbered reads the sample in a format that declares its size. The start of a
// longer file would always fall short of that, so it is not tried.
func (d *detector) tryNumbered(format formats.Setting, in *parse.Input) {
	if !d.sample.Whole {
		return
	}
	b := parse.NewBuilder(in, parse.Limits{Vertices: mostTried, Edges: math.MaxInt32})
	if format == asMETIS {
		numbered.METIS(in, b)()
	} else {
		numbered.MatrixMarket(in, b)()
	}
}
