package display

import (
	"fmt"
	"strings"
)

// latexText escapes s so that LaTeX prints it as typed, with no package loaded.
func latexText(s string) string {
	var out strings.Builder
	previous := ' '
	for i, r := range visible(s) {
		// Two dashes or commas would join into one glyph.
		if r == previous && strings.ContainsRune("-,", r) {
			out.WriteString("{}")
		}
		switch command := latexCommand(r); {
		case command != "":
			out.WriteString(command)
		case strings.ContainsRune("#$%&_{}", r):
			out.WriteString(`\` + string(r))
		case i == 0 && (r == '[' || r == '*'): // the end of the row above would take it as an option
			out.WriteString("{" + string(r) + "}")
		default:
			out.WriteRune(r)
		}
		previous = r
	}
	return out.String()
}

// latexCommand spells the characters that TeX obeys, or that its default font
// would show as others. It returns "" for the rest.
func latexCommand(r rune) string {
	switch r {
	case '\\':
		return `\textbackslash{}`
	case '~':
		return `\textasciitilde{}`
	case '^':
		return `\textasciicircum{}`
	case '<':
		return `\textless{}`
	case '>':
		return `\textgreater{}`
	case '|':
		return `\textbar{}`
	case '`':
		return `\textasciigrave{}`
	case '\'':
		return `\textquotesingle{}`
	case '"':
		return `\texttt{\char34}`
	}
	return ""
}

// writeLaTeX writes a tabular, with the panel's name above the header and any
// caveat below the rows.
func writeLaTeX(out *strings.Builder, p *Panel) {
	table := readable(p, latexText, layout.word)
	columns := "ll"
	if p.Means != nil {
		columns = "lrl"
	}
	across := func(text string) {
		if text != "" {
			fmt.Fprintf(out, "\\multicolumn{%d}{l}{%s} \\\\\n", len(columns), latexText(text))
		}
	}
	fmt.Fprintf(out, "\\begin{tabular}{%s}\n", columns)
	across(p.Name)
	for i, cells := range table {
		if i < 2 {
			out.WriteString("\\hline\n")
		}
		if p.Means != nil {
			cells[1] = strings.Replace(cells[1], "-", "$-$", 1)
		}
		fmt.Fprintf(out, "%s \\\\\n", strings.Join(cells, " & "))
	}
	out.WriteString("\\hline\n")
	across(p.Caveat())
	out.WriteString("\\end{tabular}\n")
}
