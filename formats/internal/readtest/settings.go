package readtest

import (
	"errors"
	"strconv"
	"strings"
	"testing"

	"example.com/cleave/formats"
	"example.com/cleave/formats/read"
)

// With returns options with one more setting.
func With(t testing.TB, opt read.Options, s formats.Setting) read.Options {
	switch s.Option {
	case "Format":
		opt.Format = read.Format(s.Value)
	case "Header":
		opt.Header = map[string]read.Header{"HasHeader": read.HasHeader, "NoHeader": read.NoHeader}[s.Value]
	case "Ends":
		opt.Ends[0], opt.Ends[1], _ = strings.Cut(s.Value, ",")
	case "Names":
		opt.Names = s.Value
	case "MinWeight":
		least, err := strconv.ParseFloat(s.Value, 64)
		if err != nil {
			t.Fatal(err)
		}
		opt.MinWeight = &least
	default:
		t.Fatalf("there is no option for %v", s)
	}
	return opt
}

// TrySuggestions reads an input, and then again with each setting that a message
// suggested, which must succeed. It returns how many there were.
func TrySuggestions(t testing.TB, in string, opt read.Options) int {
	var said []*formats.Error
	listening := opt
	listening.Notify = func(warning *formats.Error) { said = append(said, warning) }
	out := Read(strings.NewReader(in), listening)
	if fault, ok := errors.AsType[*formats.Error](out.Err); ok {
		said = []*formats.Error{fault} // the filters show no warning beside it
	}
	for _, doc := range out.Docs {
		said = append(said, read.Remarks(doc, opt)...)
	}
	tried := 0
	for _, message := range said {
		for _, s := range message.Settings() {
			if s.Value == "" {
				continue
			}
			tried++
			if err := Read(strings.NewReader(in), With(t, opt, s)).Err; err != nil {
				t.Errorf("%.200q: %v; but that gives: %v", in, message, err)
			}
		}
	}
	return tried
}
