package main

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"example.com/cleave/filters/internal/scripttest"
)

// writeTeams writes about so many edges, those of small overlapping cliques. It
// keeps none in memory, as a child's peak memory starts from its parent's.
func writeTeams(b *testing.B, file string, edges int) {
	f, err := os.Create(file)
	if err != nil {
		b.Fatal(err)
	}
	defer f.Close()
	w := bufio.NewWriter(f)
	random := rand.New(rand.NewPCG(1, 2))
	label := random.Perm(edges / 6)
	for edges > 0 {
		at := random.IntN(len(label) - 30)
		team := random.Perm(30)[:2+min(20, int(2.5*random.ExpFloat64()))]
		for i, v := range team {
			for _, u := range team[:i] {
				fmt.Fprintln(w, label[at+u], label[at+v])
			}
			edges -= i
		}
	}
	if err := w.Flush(); err != nil {
		b.Fatal(err)
	}
}

// BenchmarkLargeResult has scc-solve write a result of a million lines, and
// cover-check check it. It reports the time of each as a multiple of that for
// finding the sets alone, and the peak memory of the check.
func BenchmarkLargeResult(b *testing.B) {
	const lines = 1_000_000
	bin := scripttest.Bin(b)
	graph := filepath.Join(b.TempDir(), "teams.edges")
	saved := filepath.Join(b.TempDir(), "result")
	writeTeams(b, graph, lines)
	run := func(b *testing.B, tool string, args ...string) (seconds float64, peakBytes int64) {
		cmd := exec.Command(filepath.Join(bin, tool), args...)
		start := time.Now()
		if out, err := cmd.CombinedOutput(); err != nil {
			b.Fatalf("%s: %v\n%s", tool, err, out)
		}
		return time.Since(start).Seconds(), int64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) << 10
	}
	for _, format := range []string{"dot", "json", "graphml"} {
		b.Run(format, func(b *testing.B) {
			var finding, writing, checking float64
			var peak int64
			for b.Loop() {
				seconds, _ := run(b, "scc-solve", "--quick", "-T", "sets", "-o", saved, graph)
				finding += seconds
				seconds, _ = run(b, "scc-solve", "--quick", "-T", format, "-o", saved, graph)
				writing += seconds
				seconds, peak = run(b, "cover-check", saved)
				checking += seconds
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(checking/float64(b.N), "check-s")
			b.ReportMetric(checking/finding, "check/find")
			b.ReportMetric(writing/finding, "find+write/find")
			b.ReportMetric(float64(peak)/lines, "bytes/line")
		})
	}
}
