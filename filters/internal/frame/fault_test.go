package frame_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
)

// With faultyTool set in its environment, the test binary is a tool of that kind
// whose solver contradicts itself.
const faultyTool = "CLEAVE_TEST_FAULTY_TOOL"

func contradict(context.Context, search.Options) search.Result {
	panic(search.InternalError{Cost: 4, Bound: 5})
}

// overlook does not notice the contradiction.
func overlook(context.Context, search.Options) search.Result { return search.Result{Cost: 4, Bound: 5} }

func TestMain(m *testing.M) {
	about := cli.About{Name: "faulty"}
	switch os.Getenv(faultyTool) {
	case "filter":
		tool := frame.New(about)
		solver := tool.Solver()
		tool.Filter(func(job *frame.Job) (*formats.Document, error) {
			job.Search(solver, nil, contradict)
			return job.Doc, nil
		})
	case "plain":
		tool := cli.New(about)
		solver := tool.Solver()
		tool.Main(func(r *cli.Run) error {
			r.Search(solver, "table", overlook)
			return nil
		})
	}
	m.Run()
}

func TestAnInternalErrorIsOneLineAndNoResult(t *testing.T) {
	// The second graph is solved on a goroutine of its own.
	for kind, lines := range map[string]int{"filter": 2, "plain": 1} {
		dir := t.TempDir()
		run := exec.Command(os.Args[0], "-q", "-o", filepath.Join(dir, "out"))
		run.Env = append(run.Environ(), faultyTool+"="+kind)
		run.Stdin = strings.NewReader("graph { a -- b } graph { c -- d }")
		output, _ := run.CombinedOutput()
		said := string(output)
		left, err := os.ReadDir(dir)
		if status := run.ProcessState.ExitCode(); status != 2 || err != nil || len(left) > 0 {
			t.Errorf("%s: status %d, files %v, %v", kind, status, left, err)
		}
		if strings.Count(said, "\n") != lines || strings.Count(said, "internal error: the bound 5") != lines {
			t.Errorf("%s said:\n%s", kind, said)
		}
	}
}
