package frame

import (
	"io"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cost"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// Certificates adds a solver's --certificate.
func (t *Tool) Certificates() {
	t.Companion("certificate", "write a proof of the lower bound to `FILE`, for cover-check")
}

// Certifying reports whether a solver was given --certificate.
func (j *Job) Certifying() bool { return j.run.tool.Flags().Changed("certificate") }

// Certify has the certificate of a bound written when the job's result is.
func (j *Job) Certify(subject certificate.Subject, steps certificate.Steps, bound int) {
	j.companion = func(w io.Writer) error { return certificate.Write(w, subject, steps, bound) }
}

// Subject returns what a certificate for a problem on doc is about. The costs may be nil.
func Subject(doc *formats.Document, problem result.Problem, costs *cost.Model) certificate.Subject {
	s := certificate.Subject{Graph: doc.Graph, Name: doc.Names.At, Problem: certificate.Problem(problem), Costs: cost.Unit()}
	if costs != nil {
		s.Costs = *costs
	}
	return s
}

// OneByOne makes the tool work on one graph at a time, in the order of the input.
func (t *Tool) OneByOne() { t.oneByOne = true }
