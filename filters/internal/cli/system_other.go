//go:build !unix

package cli

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner has nothing to do where a file takes its rights from its folder.
func keepOwner(*os.File, fs.FileInfo) (groupKept bool) { return true }

// raise has nothing to do where a process cannot die by a signal.
func raise(syscall.Signal) {}
