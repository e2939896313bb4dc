package result

import "example.com/cleave/formats"

const keyCertified = "certified_bound"

// WithCertifiedBound returns a copy of doc that has the lower bound which a
// certificate was found to prove. The next result on it removes that.
func WithCertifiedBound(doc *formats.Document, bound Amount) *formats.Document {
	out := *doc
	out.Attrs = doc.Attrs.With(bound.attr(keyCertified))
	return &out
}
