package cli

import (
	"errors"
	"fmt"
	"io"
	"os"

	"example.com/cleave/formats"
)

// Place returns the name by which messages call an input.
func Place(file string) string {
	if file == "-" {
		return "<stdin>"
	}
	return file
}

// Open opens an input, which is standard input for "-".
func (r *Run) Open(file string) (io.ReadCloser, error) {
	if file == "-" {
		if r.stdinTaken.Swap(true) {
			return nil, errors.New("standard input is needed twice; name a file for one of the two")
		}
		return os.Stdin, nil
	}
	f, err := os.Open(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, cause(err))
	}
	if info, err := f.Stat(); err == nil && info.IsDir() {
		f.Close()
		return nil, fmt.Errorf("%s: is a directory; name the files in it", file)
	}
	return f, nil
}

// Load opens an input and returns what parse makes of it. Parse is given the
// input's [Place], with which its errors should begin. A signal ends the wait,
// with an error that [Run.Fail] passes over in silence.
func Load[T any](r *Run, file string, parse func(in io.Reader, place string) (T, error)) (T, error) {
	type outcome struct {
		value T
		err   error
	}
	done := make(chan outcome, 1)
	if r.ctx.Err() == nil {
		go func() {
			in, err := r.Open(file)
			if err != nil {
				done <- outcome{err: err}
				return
			}
			defer in.Close()
			value, err := parse(in, Place(file))
			done <- outcome{value, err}
		}()
	}
	select {
	case o := <-done:
		return o.value, o.err
	case <-r.ctx.Done():
		r.unfinished.Store(true)
		return *new(T), errStopped
	}
}

// Locate puts the place of an input, and the line if known, before an error.
func Locate(place string, err error) error {
	if fault, ok := errors.AsType[*formats.Error](err); ok {
		return errors.New(At(place, fault.Line) + ": " + Explain(fault))
	}
	return fmt.Errorf("%s: %w", place, cause(err))
}

// At names a line of an input, or the input alone if the line is 0.
func At(place string, line int) string {
	if line == 0 {
		return place
	}
	return fmt.Sprintf("%s:%d", place, line)
}
