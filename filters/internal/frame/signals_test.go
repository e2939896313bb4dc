//go:build unix

package frame_test

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"example.com/cleave/filters/internal/scripttest"
)

// A shell leaves a loop only if the command was killed by the signal.
func TestAToolWritesItsResultAndDiesByTheSignal(t *testing.T) {
	var hard strings.Builder
	random := rand.New(rand.NewPCG(1, 2))
	for range 8000 {
		fmt.Fprintln(&hard, random.IntN(150), random.IntN(150))
	}
	tool := filepath.Join(scripttest.Bin(t), "scc-solve")
	for _, number := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		// If the test was started with the signal ignored, this keeps the tool from inheriting that.
		signal.Notify(make(chan os.Signal, 1), number)
		defer signal.Reset(number)

		file := filepath.Join(t.TempDir(), "best.gv")
		run := exec.Command(tool, "-v", "-t", "0", "-o", file)
		run.Stdin = strings.NewReader(hard.String())
		messages, err := run.StderrPipe()
		if err == nil {
			err = run.Start()
		}
		if err != nil {
			t.Fatal(err)
		}
		for lines := bufio.NewScanner(messages); lines.Scan(); {
			if strings.Contains(lines.Text(), ": read ") {
				break
			}
		}
		run.Process.Signal(number)
		io.Copy(io.Discard, messages)
		run.Wait()
		if status := run.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != number {
			t.Errorf("after %v: %v", number, run.ProcessState)
		}
		if text, err := os.ReadFile(file); !strings.Contains(string(text), "status=feasible") {
			t.Errorf("after %v there is no result: %v", number, err)
		}
	}
}
