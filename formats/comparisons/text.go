package comparisons

import (
	"io"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/unpack"
)

// colourCode matches what colours text on a terminal, as in a captured tibble.
var colourCode = lazy.Regexp{Pattern: `\x1b\[[\d;]*m`}

// load decodes an input and parses it, unless it is empty or incomplete.
func load[T any](r io.Reader, opt Options, parse func(text string) (T, error)) (T, error) {
	var none T
	file := unpack.Open(r, unpack.Options{Sheet: opt.Sheet, Warn: opt.warn})
	data, err := io.ReadAll(io.LimitReader(file, maxBytes+1))
	// Word processors and spreadsheets slip these spaces in.
	text := strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u200b", "", "\ufeff", "").Replace(string(data))
	if strings.Contains(text, "\x1b[") {
		text = colourCode.Get().ReplaceAllString(text, "")
	}
	switch {
	case err != nil:
		return none, err
	case len(data) > maxBytes:
		return none, formats.Errorf(0, "the input is over 1 GiB; give its panels in separate files")
	case strings.TrimSpace(text) == "":
		return none, file.Explain(formats.Errorf(0, "the input is empty; give a table"))
	}
	if err := checkFlaws(text); err != nil {
		return none, file.Explain(err)
	}
	value, err := parse(text)
	return value, file.Explain(err)
}

// Signs that an input is incomplete or of the wrong kind, and the cure for each.
// The mark is a part of the sign that is quick to search for.
var flaws = [...]struct {
	mark string
	sign lazy.Regexp
	text string
}{
	{"omitted", lazy.Regexp{Pattern: `\[ reached .*omitted \d+ (row|entries)`},
		"R left out rows here; save the table with write.csv, or raise options(max.print)"},
	{"more row", lazy.Regexp{Pattern: `# \S+ (with )?[\d,]+ more rows?\b`},
		"the tibble's print leaves out rows; save it with write.csv, or print(n = Inf)"},
	{"..", lazy.Regexp{Pattern: `(?m)^(#. )?\.\.\.? +\.\.\.? `},
		"pandas left out rows here; save the table with to_csv, or print to_string()"},
	{"---", lazy.Regexp{Pattern: `(?m)^ *--- *\n *\d+: `},
		"data.table left out rows here; save the table with fwrite"},
	{"-tailed", lazy.Regexp{Pattern: `P values are (left|right)-tailed`},
		"one-sided tests cannot show that two treatments are alike; test two-sided"},
	{"graph", lazy.Regexp{Pattern: `(?m)^((strict )?(di)?graph( [^,;\t\n]*)?\{|<graphml[ >]|\{"directed":)`},
		"this is a graph, not a table of comparisons; give it to scc-solve"},
}

// checkFlaws refuses an input that shows it cannot serve.
func checkFlaws(text string) error {
	for i := range flaws {
		flaw := &flaws[i]
		if !strings.Contains(text, flaw.mark) {
			continue
		}
		if at := flaw.sign.Get().FindStringIndex(text); at != nil {
			return formats.Errorf(1+strings.Count(text[:at[0]], "\n"), "%s", flaw.text)
		}
	}
	return nil
}
