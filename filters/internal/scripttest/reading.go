package scripttest

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// shapes make edge lists of about m lines, which are hard in different ways for
// whatever compares neighbourhoods. Each passes groups of vertices to clique.
var shapes = []struct {
	name string
	make func(m int, random *rand.Rand, clique func(...int))
}{
	{"collaboration", func(m int, random *rand.Rand, clique func(...int)) {
		label := random.Perm(m / 2)
		for lines := 0; lines < m; {
			at := random.IntN(len(label) - 30)
			team := random.Perm(30)[:2+min(20, int(2.5*random.ExpFloat64()))]
			for i := range team {
				team[i] = label[at+team[i]]
			}
			clique(team...)
			lines += len(team) * (len(team) - 1) / 2
		}
	}},
	{"random", func(m int, random *rand.Rand, clique func(...int)) {
		for range m {
			clique(random.IntN(m/10), random.IntN(m/10))
		}
	}},
	{"hub", func(m int, _ *rand.Rand, clique func(...int)) { // triangles that share a vertex
		for i := range m / 3 {
			clique(0, 2*i+1, 2*i+2)
		}
	}},
	{"clique", func(m int, random *rand.Rand, clique func(...int)) { // with a pendant on half its members
		n := int(math.Sqrt(float64(2 * m)))
		clique(random.Perm(n)...)
		for v := range n / 2 {
			clique(v, n+v)
		}
	}},
	{"split", func(m int, random *rand.Rand, clique func(...int)) { // a clique, and others that see half of it
		n := int(math.Sqrt(float64(m)))
		clique(random.Perm(n)...)
		for v := range n {
			for _, u := range random.Perm(n)[:n/2] {
				clique(u, n+v)
			}
		}
	}},
}

// AgainstReading times a tool on edge lists of a million lines, once for each of
// the output formats. It reports the time as a multiple of that for reading the
// file, which is a run with -T summary less the seconds of work that it prints.
func AgainstReading(b *testing.B, tool string, outputs ...string) {
	tool = filepath.Join(Bin(b), tool)
	for _, shape := range shapes {
		b.Run(shape.name, func(b *testing.B) {
			var text []byte
			shape.make(1_000_000, rand.New(rand.NewPCG(1, 2)), func(members ...int) {
				for i, v := range members {
					for _, u := range members[:i] {
						text = fmt.Appendln(text, u, v)
					}
				}
			})
			file := filepath.Join(b.TempDir(), "graph.edges")
			if err := os.WriteFile(file, text, 0o666); err != nil {
				b.Fatal(err)
			}
			var reading time.Duration
			total := make([]time.Duration, len(outputs))
			for b.Loop() {
				reading += timeReading(b, tool, file)
				for i, output := range outputs {
					total[i] += timed(b, exec.Command(tool, "-q", "-T", output, file))
				}
			}
			b.ReportMetric(float64(reading.Milliseconds())/float64(b.N), "read-ms")
			for i, output := range outputs {
				b.ReportMetric(total[i].Seconds()/reading.Seconds(), output+"/read")
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}

func timeReading(b *testing.B, tool, file string) time.Duration {
	var summary bytes.Buffer
	run := exec.Command(tool, "-q", "-T", "summary", file)
	run.Stdout = &summary
	wall := timed(b, run)
	fields := strings.Fields(summary.String())
	work, err := time.ParseDuration(fields[len(fields)-1] + "s")
	if err != nil {
		b.Fatal(err)
	}
	return wall - work
}

func timed(b *testing.B, run *exec.Cmd) time.Duration {
	start := time.Now()
	if err := run.Run(); err != nil {
		b.Fatalf("%v: %v", run, err)
	}
	return time.Since(start)
}
