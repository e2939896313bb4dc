package readtest

import (
	"bytes"
	"os"
	"os/exec"
	"testing"
)

// Python is the interpreter for which Debian installs NetworkX and igraph.
const Python = "/usr/bin/python3"

// Need skips the test unless the command succeeds. Under CI it fails instead.
func Need(t testing.TB, command ...string) {
	if err := exec.Command(command[0], command[1:]...).Run(); err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("%q: %v", command, err)
	} else if err != nil {
		t.Skipf("%q: %v", command, err)
	}
}

// Pipe returns what a command prints for an input.
func Pipe(t testing.TB, in []byte, command ...string) []byte {
	var stderr bytes.Buffer
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(in), &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command[0], err, &stderr)
	}
	return out
}
