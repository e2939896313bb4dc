package main

import (
	"bufio"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"example.com/cleave/core/certificate"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// A proofFile is the file of --certificate, which has a certificate for each graph of the input.
type proofFile struct {
	name   string
	limit  *cli.Limit
	reader *certificate.Reader
	passed int // the certificates that have been checked or skipped
}

func addProofFile(tool *frame.Tool) *proofFile {
	f := &proofFile{}
	tool.Flags().StringVar(&f.name, "certificate", "",
		"confirm the lower bound with the proof in `FILE`, as the solvers write it")
	f.limit = tool.Limit("give up on a certificate after `DURATION`: seconds, or as in 500ms or 2m (default no limit)")
	tool.Check(func() error {
		if f.name == "" && tool.Flags().Changed("time") {
			return errors.New("-t limits the check of a certificate, so it needs --certificate")
		}
		if f.name != "" {
			tool.OneByOne()
		}
		return nil
	})
	return f
}

func (f *proofFile) open(job *frame.Job) error {
	job.Last() // a solver that pipes its one result here has the file in place once it closes the pipe
	file, err := job.Run().Open(f.name)
	if err != nil {
		return err
	}
	buffered := bufio.NewReader(file)
	var text io.Reader = buffered
	if start, _ := buffered.Peek(2); string(start) == "\x1f\x8b" {
		if text, err = gzip.NewReader(buffered); err != nil {
			return f.unreadable(err)
		}
	}
	f.reader = certificate.NewReader(text)
	return nil
}

func (f *proofFile) unreadable(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = errors.New("the compressed file is cut short")
	}
	return cli.Locate(cli.Place(f.name), err)
}

// check returns the bound that the job's certificate proves.
func (f *proofFile) check(job *frame.Job, v *verdict) (int, error) {
	if f.reader == nil {
		if err := f.open(job); err != nil {
			return 0, frame.Fatal(err)
		}
	}
	for f.passed++; f.passed < job.Number; f.passed++ {
		f.reader.Skip()
	}
	ctx, cancel := f.limit.Within(job.Context())
	defer cancel()
	bound, err := f.reader.Check(ctx, frame.Subject(v.doc, v.problem, v.model))
	_, refused := errors.AsType[*certificate.Error](err)
	switch {
	case err == io.EOF:
		return 0, frame.Fatal(fmt.Errorf("%s: has no certificate for %s", cli.Place(f.name), job.Place))
	case err != nil && !refused && ctx.Err() == nil:
		return 0, frame.Fatal(f.unreadable(err))
	}
	return bound, err
}

// conclude is report with the job's certificate, if there is a file of them and the solution is
// valid. A graph whose certificate is not confirmed gets no result.
func (f *proofFile) conclude(job *frame.Job, v *verdict, report func() (*formats.Document, error)) (*formats.Document, error) {
	if f.name == "" || len(v.Faults) > 0 {
		return report()
	}
	if shape := v.problem.Definition().Shape; shape != result.Cliques && shape != result.AnySets {
		return nil, errors.New("certificates are for scc, cvs, ecc, ncc, cevs and ce; leave out --certificate")
	}
	if v.partial {
		return nil, errors.New("the certificate needs the whole graph, and this one lacks the deleted edges; give --original")
	}
	bound, err := f.check(job, v)
	fault, refused := errors.AsType[*certificate.Error](err)
	switch {
	case refused && fault.Malformed:
		return nil, fmt.Errorf("%s: %s", cli.At(cli.Place(f.name), fault.Line), fault.Reason)
	case err != nil && !refused && !errors.Is(err, context.DeadlineExceeded) && !errors.Is(err, context.Canceled):
		return nil, err
	case err == nil && bound > v.units:
		return nil, fmt.Errorf("internal error: the certificate passed with a bound above the cost of %s", v.found.CostAmount())
	case err == nil && v.claims.bound != nil && *v.claims.bound <= v.unit().Amount(bound):
		v.unchecked = slices.DeleteFunc(v.unchecked, func(note string) bool { return note == v.claims.note })
	}
	doc, failed := report()
	switch {
	case failed != nil:
		return nil, failed
	case refused:
		job.Report(cli.No)
		job.Printf("INVALID certificate: %s: %s", cli.At(cli.Place(f.name), fault.Line), fault.Reason)
		return nil, nil
	case errors.Is(err, context.DeadlineExceeded):
		job.Report(cli.Undecided)
		job.Printf("NOT CONFIRMED: time ran out in the certificate; -t allows more")
		return nil, nil
	case err != nil:
		job.Printf("NOT CONFIRMED: interrupted in the certificate")
		return nil, nil
	}
	job.Printf("certified: %s", v.meaning(bound))
	return result.WithCertifiedBound(doc, v.unit().Amount(bound)), nil
}

// meaning says what a proven bound shows of the solution, and of a result's answer.
func (v *verdict) meaning(bound int) string {
	text := fmt.Sprintf("optimal; no solution costs less than %s", v.unit().Format(bound))
	if gap := v.units - bound; gap > 0 {
		text = fmt.Sprintf("within %s of optimal; no solution costs less than %s", v.unit().Format(gap), v.unit().Format(bound))
	}
	if k := v.claims.refuted; k != nil && v.unit().Amount(bound) > *k {
		text += fmt.Sprintf(`, so the answer "no" for k=%s is confirmed`, k)
	}
	return text
}

// boundClaims are what a result says that only a certificate can confirm. The amounts may be nil.
type boundClaims struct {
	bound   *result.Amount
	refuted *result.Amount // the budget for which it answers no
	note    string         // the entry for these among the things not checked
}
