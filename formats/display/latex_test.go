package display_test

import (
	"strings"
	"testing"

	"example.com/cleave/formats/display"
)

func TestLaTeX(t *testing.T) {
	want := `\begin{tabular}{lrl}
\multicolumn{3}{l}{soil=dry} \\
\hline
treatment &  mean & letters \\
\hline
oat       & 12.35 & a       \\
小麦      &  9.00 & b       \\
rye       & $-$0.50 & ab      \\
teff      &       &         \\
\hline
\end{tabular}
`
	if got := written(t, display.LaTeX, sample()); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestLaTeXKeepsTextAsText(t *testing.T) {
	for name, want := range map[string]string{
		`\input{x}`: `\textbackslash{}input\{x\}`,
		"5% N&P_#$": `5\% N\&P\_\#\$`,
		"^^5c~":     `\textasciicircum{}\textasciicircum{}5c\textasciitilde{}`,
		"[0,5)":     `{[}0,5)`,
		"*x":        `{*}x`,
		"-10--5":    `-10-{}-5`,
		"<5|>9":     `\textless{}5\textbar{}\textgreater{}9`,
		"a\nb":      `a\textbackslash{}nb`,
	} {
		if got := written(t, display.LaTeX, apart("z", name)); !strings.Contains(got, "\n"+want+" ") {
			t.Errorf("%q is not written as %s:\n%s", name, want, got)
		}
	}
}
