package certificate_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
)

// drawUnsplitDraft is drawDraft for Cluster Editing, with a grain of 1.
func drawUnsplitDraft(t *rapid.T) *draft {
	d := drawDraft(t)
	d.costs.Member |= 1
	d.subject.Costs.Member = d.costs.Member
	d.subject.Problem = certificate.CE
	for x := range d.variables {
		d.high[x] = 1
	}
	return d
}

// drawPartition adds a partition inequality to the last sum.
func (d *draft) drawPartition(t *rapid.T) {
	y := rapid.IntRange(0, 12).Draw(t, "multiplier")
	vertices := rapid.Permutation([]int{0, 1, 2, 3, 4, 5, 6, 7, 8}[:d.g.Order()]).Draw(t, "vertices")
	vertices = vertices[rapid.IntRange(0, len(vertices)).Draw(t, "fewer"):]
	centres := rapid.IntRange(0, 4).Draw(t, "centres")
	d.steps += fmt.Sprintf(";partition %d %d", y, centres)
	d.constant -= y * centres
	for i, v := range vertices {
		d.steps += fmt.Sprint(" ", v)
		for k, u := range vertices[:i] {
			factor := y
			if (i < centres) == (k < centres) {
				factor = -y
			}
			d.factor[[2]int{min(u, v), max(u, v)}] += factor
		}
	}
}

func TestPartitionsMatchTheDefinition(t *testing.T) {
	tried := 0
	rapid.Check(t, func(t *rapid.T) {
		for range 5 {
			d := drawUnsplitDraft(t)
			for x := range d.variables {
				if rapid.Bool().Draw(t, "assumed") {
					d.narrow("assume", x, 0, rapid.Bool().Draw(t, "above"))
				}
			}
			d.drawSum(t, rapid.IntRange(0, 2).Draw(t, "stars"), 0)
			for range rapid.IntRange(1, 3).Draw(t, "partitions") {
				d.drawPartition(t)
			}
			least := max(0, (d.lagrangian()+d.scale-1)/d.scale)
			if d.holds(t, least, ";refuted") || least > 0 && !d.holds(t, least-1, ";refuted") {
				t.Fatalf("%s should rule out just the costs below %d", d.steps, least)
			}
			tried += min(least, 1)
		}
	})
	if tried < 50 {
		t.Errorf("only %d sums proved anything", tried)
	}
}

func TestNoPartitionInequalityRefutesASolution(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := drawUnsplitDraft(t)
		labels := rapid.SliceOfN(rapid.IntRange(0, 3), d.g.Order(), d.g.Order()).Draw(t, "labels")
		total := 0
		for x := range d.variables {
			joined := labels[x[0]] == labels[x[1]]
			d.narrow("assume", x, 0, joined)
			total += d.price(x, d.low[x])
		}
		assumptions := d.steps
		for range 20 {
			d.steps = assumptions + ";sum 1"
			d.drawPartition(t)
			if d.holds(t, total, ";refuted") {
				t.Fatalf("the partition %v is refuted by %s", labels, d.steps[len(assumptions):])
			}
		}
	})
}

func TestFaultyPartitionsAreRefused(t *testing.T) {
	const n = 101
	for _, c := range []struct {
		problem    certificate.Problem
		line, want string
	}{
		{certificate.CEVS, "1 2 0 1 2 3 4", "does not hold with splits"},
		{certificate.CE, "1 1 0 1 1", "the vertex 1 is in a partition inequality twice"},
		{certificate.CE, "1 1" + numbersBelow(n), "more than 100 vertices"},
		{certificate.CE, "-1 1 0 1 2", "multiplier"},
		{certificate.CE, "1 -1 0 1 2", "number of centres"},
	} {
		s := certificate.Subject{Graph: graph.New(n, nil), Problem: c.problem, Costs: cost.Unit()}
		steps := "piece" + numbersBelow(n) + ";bound 0;sum 1;partition " + c.line + ";refuted"
		if _, err := checkEditing(t.Context(), s, editingText(s, 0, steps)); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%.30s: got %v, want %q", c.line, err, c.want)
		}
	}
}
