package result

import (
	"math"

	"example.com/cleave/core/truth"
	"example.com/cleave/formats"
)

// scoreKeys are the graph attributes that hold scores against known groups.
var scoreKeys = []string{"truth_f1", "truth_mmr", "truth_frac", "truth_acc", "truth_nmi"}

// WithScores returns a copy of doc that has, to four decimals, the scores of its
// sets against known groups. The next result on it removes them.
func WithScores(doc *formats.Document, s truth.Scores) *formats.Document {
	out := *doc
	for i, score := range []float64{s.F1, s.MatchingRatio, s.Matched, s.Accuracy, s.NMI} {
		value := Amount(math.Round(score*1e4) / 1e4)
		out.Attrs = out.Attrs.With(formats.Attr{Key: scoreKeys[i], Value: value.String(), Kind: formats.Float})
	}
	return &out
}
