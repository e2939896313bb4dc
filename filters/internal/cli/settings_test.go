package cli

import (
	"testing"

	"example.com/cleave/formats"
)

func TestSettingsBecomeFlags(t *testing.T) {
	for want, s := range map[string]formats.Setting{
		"--max-edges":             {Option: "MaxEdges"},
		"--p-column p.adj":        {Option: "PColumn", Value: "p.adj"},
		"-F edges":                {Option: "Format", Value: "edges"},
		"--no-header":             {Option: "Header", Value: "NoHeader"},
		`--ends 'Al'\''s $a,b c'`: {Option: "Ends", Value: "Al's $a,b c"},
	} {
		if got := Explain(formats.Errorf(1, "use %v", s)); got != "use "+want {
			t.Errorf("%v gives %q, want %q", s, got, want)
		}
	}
}
