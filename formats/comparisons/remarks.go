package comparisons

import (
	"math"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// Remarks are what the titles and footnotes of an input say about its tables.
type remarks struct {
	text string
	// verdictLevel is the alpha of the program's own stars and verdicts.
	verdictLevel float64
	// invertedScale names a scale on which the highest mean has the lowest
	// estimate, if the estimates are on one. invertedMeans says that the means are too.
	invertedScale string
	invertedMeans bool
}

var (
	statedAlpha = lazy.Regexp{Pattern: `(?:FWER=|^"?(?:alpha|α|FDR|FWER) =|^(?:alpha|p\.value):|^"?Alpha"?[\t,;]|` +
		`^"?\*\.? [\pL ]+ )\s*(0?[.,]\d+)`}
	invertedScale = lazy.Regexp{Pattern: `on the (inverse|reciprocal|1/\S+|\S*\^\(?-\S+) (\(not the response\) )?scale`}
	confidence    = lazy.Regexp{Pattern: `Confidence level used: (0\.\d+)|` +
		`(\d\d(?:[.,]\d+)?) ?%[ -]*(?i:family-wise|simultaneous|[ck]onf|CI)`}
)

func remarksIn(text string) *remarks {
	said := &remarks{text: text, verdictLevel: DefaultAlpha}
	for line := range strings.Lines(text) {
		if strings.Contains(line, " scale") {
			if m := invertedScale.FindStringSubmatch(line); m != nil {
				said.invertedScale = m[1]
				said.invertedMeans = said.invertedMeans || m[2] != ""
			}
		}
		line = strings.TrimLeft(line, "#> ")
		if mayStateAlpha(line) {
			if m := statedAlpha.FindStringSubmatch(line); m != nil {
				said.verdictLevel, _ = table.Number(m[1])
			}
		}
	}
	return said
}

// mayStateAlpha is a quick test that spares most lines the pattern.
func mayStateAlpha(line string) bool {
	starts := func(word string) bool { return strings.HasPrefix(strings.TrimPrefix(line, `"`), word) }
	return strings.Contains(line, "FWER") || slices.ContainsFunc([]string{"*", "alpha", "Alpha", "α", "FDR", "p.value:"}, starts)
}

// intervalAlphas returns one less each level of confidence that is stated.
func (r *remarks) intervalAlphas() []float64 {
	var alphas []float64
	for _, m := range confidence.Get().FindAllStringSubmatch(r.text, -1) {
		level, isFraction := table.Number(m[1])
		if !isFraction {
			percent, _ := table.Number(m[2])
			level = percent / 100
		}
		alphas = append(alphas, math.Round((1-level)*1e6)/1e6)
	}
	return distinct(alphas)
}
