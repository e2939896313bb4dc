package result

import (
	"math"

	"example.com/cleave/formats"
)

const keyCertified = "certified_bound"

// WithCertifiedBound returns a copy of doc that has the lower bound which a
// certificate was found to prove. The next result on it removes that.
func WithCertifiedBound(doc *formats.Document, bound Amount) *formats.Document {
	kind := formats.Int
	if bound != Amount(math.Trunc(float64(bound))) {
		kind = formats.Float
	}
	out := *doc
	out.Attrs = doc.Attrs.With(formats.Attr{Key: keyCertified, Value: bound.String(), Kind: kind})
	return &out
}
