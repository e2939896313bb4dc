//go:build unix

package cli

import (
	"io/fs"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// keepOwner gives file the owner and the group of old, as far as the system allows,
// and reports whether it has that group.
func keepOwner(file *os.File, old fs.FileInfo) (groupKept bool) {
	want := old.Sys().(*syscall.Stat_t)
	if file.Chown(int(want.Uid), int(want.Gid)) != nil {
		_ = file.Chown(-1, int(want.Gid)) // only root may give a file away, but any member may set the group
	}
	info, err := file.Stat()
	return err == nil && info.Sys().(*syscall.Stat_t).Gid == want.Gid
}

// raise lets a signal that was caught end the process after all. It returns if
// the signal has no such effect.
func raise(number syscall.Signal) {
	if os.Getpid() == 1 { // the first process of a container cannot signal itself
		return
	}
	signal.Reset(number)
	if syscall.Kill(os.Getpid(), number) == nil {
		time.Sleep(deliveryWait)
	}
}
