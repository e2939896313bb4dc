package cli

import (
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

// A companion is a second file that goes with the results. It is put in place when
// and as the file of -o would be.
type companion struct{ flag, name string }

// Companion adds the flag for such a file. [Run.EmitCompanion] writes to it.
func (t *Tool) Companion(flag, usage string) {
	t.companion.flag = flag
	t.Flags().StringVar(&t.companion.name, flag, "", usage)
}

// openCompanion returns an output that is left alone if the flag was not given.
func (r *Run) openCompanion() (*output, error) {
	c := r.tool.companion
	if c.name == "" {
		return &output{}, nil
	}
	for _, file := range r.Files {
		if file != "-" && samePlace(file, c.name) || file == "-" && isRegularAs(c.name, os.Stdin) {
			return nil, fmt.Errorf("%s: is an input; choose another file for --%s", c.name, c.flag)
		}
	}
	out, err := openOutput(c.name, "--"+c.flag)
	if err == nil && (out.file == r.out.file || out.target != "" && r.out.target != "" && samePlace(out.target, r.out.target)) {
		out.discard()
		return nil, fmt.Errorf("%s: gets the results; choose another file for --%s", out.name, c.flag)
	}
	return out, err
}

func isRegularAs(name string, stream *os.File) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().IsRegular() && isOpenAs(info, stream)
}

// samePlace reports whether two names lead to one entry of one directory, which need not exist yet.
func samePlace(a, b string) bool {
	a, _ = followLinks(a)
	b, _ = followLinks(b)
	dirA, errA := os.Stat(filepath.Dir(a))
	dirB, errB := os.Stat(filepath.Dir(b))
	return errA == nil && errB == nil && os.SameFile(dirA, dirB) && filepath.Base(a) == filepath.Base(b)
}

// EmitCompanion is [Run.Emit] for the companion file, which is compressed if its name ends in .gz.
func (r *Run) EmitCompanion(write func(io.Writer) error) error {
	var err error
	if strings.HasSuffix(r.tool.companion.name, ".gz") {
		zipper, _ := gzip.NewWriterLevel(r.companion.buf, gzip.BestSpeed)
		if err = write(zipper); err == nil {
			err = zipper.Close()
		}
	} else {
		err = write(r.companion.buf)
	}
	if err == nil {
		err = r.companion.buf.Flush()
	}
	return r.failToWriteCompanion(err)
}

func (r *Run) failToWriteCompanion(err error) error {
	if err == nil {
		return nil
	}
	r.Fail(fmt.Errorf("%s: %w", r.companion.name, cause(err)))
	r.stop()
	return errStopped
}

// commitCompanion puts the companion in place, if it goes with the whole result.
func (r *Run) commitCompanion() {
	const partial = ".partial"
	switch {
	case r.companion.target == "" || r.status == Bad || r.withheld:
	case !r.unfinished.Load():
		r.failToWriteCompanion(r.companion.commit(""))
	case r.tally.results > 0:
		name := r.companion.target + partial
		if r.failToWriteCompanion(r.companion.commit(partial)) == nil {
			r.console.say("what --" + r.tool.companion.flag + " has written so far is in " + name)
		}
	}
}
