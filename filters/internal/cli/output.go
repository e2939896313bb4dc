package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
)

// An output is where results go. A regular file is written under another name
// beside it, and takes its own name only in commit.
type output struct {
	name   string // for messages
	target string // the file to replace, or "" when writing straight to file
	buf    *bufio.Writer

	mu   sync.Mutex // a signal may discard the file at any time
	file *os.File
}

func openOutput(name string) (*output, error) {
	out := &output{name: name}
	var err error
	switch info, missing := os.Stat(name); {
	case name == "" || name == "-" || name == "/dev/stdout":
		out.name, out.file = "standard output", os.Stdout
	case missing == nil && (!info.Mode().IsRegular() || strings.HasPrefix(name, "/dev/fd/") || name == "/dev/stderr"):
		out.file, err = os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0)
	case missing == nil:
		err = out.replace(info.Mode().Perm())
	case errors.Is(missing, fs.ErrNotExist):
		err = out.createBeside(0o666)
	default:
		err = missing
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w; choose another file for -o", name, cause(err))
	}
	out.buf = bufio.NewWriterSize(out.file, 1<<16)
	return out, nil
}

// replace prepares to replace a file, if it may be written, and keep its mode.
func (o *output) replace(mode fs.FileMode) error {
	old, err := os.OpenFile(o.name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	old.Close()
	if err := o.createBeside(mode); err != nil {
		return err
	}
	_ = o.file.Chmod(mode) // undoes the umask; some file systems have no modes
	return nil
}

func (o *output) createBeside(mode fs.FileMode) (err error) {
	o.target = followLinks(o.name)
	dir, _ := filepath.Split(o.target)
	o.file, err = os.OpenFile(fmt.Sprintf("%s.cleave-%08x.part", dir, rand.Uint32()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	return err
}

// followLinks returns the file that name leads to, which need not exist yet.
func followLinks(name string) string {
	for range 40 {
		link, err := os.Readlink(name)
		if err != nil {
			break
		}
		if dir, _ := filepath.Split(name); !filepath.IsAbs(link) {
			link = dir + link
		}
		name = link
	}
	return name
}

// commit gives the finished file its name, with the suffix added.
func (o *output) commit(suffix string) error {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.target == "" {
		return nil
	}
	err := o.file.Sync()
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		err = nil
	}
	if err == nil {
		err = o.file.Close()
	}
	if err == nil {
		err = os.Rename(o.file.Name(), o.target+suffix)
	}
	if err == nil {
		o.target = ""
	}
	return err
}

// discard removes what has not been committed.
func (o *output) discard() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.target != "" {
		o.file.Close()
		os.Remove(o.file.Name())
	}
}

// cause strips the operation and the path from an error of the system.
func cause(err error) error {
	switch err := err.(type) {
	case *fs.PathError:
		return err.Err
	case *os.LinkError:
		return err.Err
	}
	return err
}
