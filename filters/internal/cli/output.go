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

func openOutput(name, flag string) (*output, error) {
	out := &output{name: name}
	if err := out.open(); err != nil {
		return nil, fmt.Errorf("%s: %w; choose another file for %s", name, cause(err), flag)
	}
	out.buf = bufio.NewWriterSize(out.file, outputBuffer)
	return out, nil
}

// open chooses how to write. Only a regular file that the shell has not opened for
// us is replaced: to replace a log that is being appended to would lose its text.
func (o *output) open() error {
	info, err := os.Stat(o.name)
	target, descriptor := followLinks(o.name)
	switch {
	case o.name == "" || o.name == "-" || o.name == "/dev/stdout" || isOpenAs(info, os.Stdout):
		o.name = "standard output"
		o.file = os.Stdout
		return nil
	case isOpenAs(info, os.Stderr):
		o.file = os.Stderr
		return nil
	case errors.Is(err, fs.ErrNotExist):
		return o.createBeside(target, 0o666)
	case err != nil:
		return err
	case descriptor || !info.Mode().IsRegular():
		o.file, err = os.OpenFile(o.name, os.O_WRONLY|os.O_APPEND, 0)
		return err
	}
	return o.replace(target, info)
}

// isOpenAs reports whether a file, which may be nil, is the one behind a stream.
func isOpenAs(file fs.FileInfo, stream *os.File) bool {
	open, err := stream.Stat()
	return err == nil && file != nil && os.SameFile(file, open)
}

// replace prepares to replace a file, if it may be written, and to keep its mode,
// owner and group.
func (o *output) replace(target string, old fs.FileInfo) error {
	probe, err := os.OpenFile(target, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	probe.Close()
	if err := o.createBeside(target, 0o600); err != nil {
		return err
	}
	mode := old.Mode().Perm()
	if groupKept := keepOwner(o.file, old); !groupKept {
		// The new group gets no right that everyone did not have.
		mode &^= 0o070 &^ (mode << 3)
	}
	_ = o.file.Chmod(mode) // some file systems have no modes
	return nil
}

func (o *output) createBeside(target string, mode fs.FileMode) (err error) {
	o.target = target
	dir, _ := filepath.Split(target)
	o.file, err = os.OpenFile(fmt.Sprintf("%s.cleave-%08x.part", dir, rand.Uint32()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	return err
}

// followLinks returns the file that name leads to, which need not exist yet, and
// whether the way there leads through an open descriptor such as /dev/fd/3.
func followLinks(name string) (target string, descriptor bool) {
	for range maxLinks {
		dir, _ := filepath.Split(name)
		descriptor = descriptor || listsDescriptors(dir)
		link, err := os.Readlink(name)
		if err != nil {
			break
		}
		if !filepath.IsAbs(link) {
			link = dir + link
		}
		name = link
	}
	return name, descriptor
}

// listsDescriptors reports whether dir, however it is spelt, is /dev/fd or a
// process's folder of descriptors under /proc.
func listsDescriptors(dir string) bool {
	if !filepath.IsAbs(dir) {
		here, _ := os.Getwd()
		dir = here + string(filepath.Separator) + dir
	}
	dir, _ = filepath.EvalSymlinks(dir)
	return dir == "/dev/fd" || strings.HasPrefix(dir, "/proc/") && strings.HasSuffix(dir, "/fd")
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
