package comparisons

import (
	"io"
	"regexp"
	"strings"

	"example.com/cleave/formats/internal/charset"
)

// maxBytes bounds an input, which is held in memory whole.
const maxBytes = 1 << 30

// readText decodes an input, and refuses one that is empty or incomplete.
func readText(r io.Reader, warn func(int, string)) (string, error) {
	data, err := io.ReadAll(io.LimitReader(charset.NewReader(r, warn), maxBytes+1))
	text := tidy.Replace(string(data))
	switch {
	case err != nil:
		return "", err
	case len(data) > maxBytes:
		return "", problemf(0, "the input is over 1 GiB; give its panels in separate files")
	case strings.TrimSpace(text) == "":
		return "", problemf(0, "the input is empty; give a table")
	}
	return text, checkFlaws(text)
}

// tidy replaces the spaces that word processors and spreadsheets slip in.
var tidy = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u200b", "", "\ufeff", "")

// Signs that an input is incomplete or of the wrong kind, and the cure for each.
// The mark is a part of the sign that is quick to search for.
var flaws = []struct {
	mark string
	sign *regexp.Regexp
	text string
}{
	{"omitted", regexp.MustCompile(`\[ reached .*omitted \d+ row`), "R left out rows here; save the table with write.csv, or raise options(max.print)"},
	{"more row", regexp.MustCompile(`# \S+ (with )?[\d,]+ more rows?\b`), "the tibble's print leaves out rows; save it with write.csv, or print(n = Inf)"},
	{"..", regexp.MustCompile(`(?m)^(#. )?\.\.\.? +\.\.\.? `), "pandas left out rows here; save the table with to_csv, or print to_string()"},
	{"---", regexp.MustCompile(`(?m)^ *--- *\n *\d+: `), "data.table left out rows here; save the table with fwrite"},
	{"-tailed", regexp.MustCompile(`P values are (left|right)-tailed`), "one-sided tests cannot show that two treatments are alike; test two-sided"},
	{"graph", regexp.MustCompile(`(?m)^((strict )?(di)?graph( [^,;\t\n]*)?\{|<graphml[ >]|\{"directed":)`), "this is a graph, not a table of comparisons; give it to scc-solve"},
	{"Col Mean", regexp.MustCompile(`Col Mean-\|`), "dunn.test's print shortens names and may halve p-values; save as.data.frame(dunn.test(..., altp = TRUE)) with write.csv"},
}

// checkFlaws refuses an input that shows it cannot serve.
func checkFlaws(text string) error {
	for _, o := range flaws {
		if !strings.Contains(text, o.mark) {
			continue
		}
		if at := o.sign.FindStringIndex(text); at != nil {
			return problemf(1+strings.Count(text[:at[0]], "\n"), "%s", o.text)
		}
	}
	return nil
}
