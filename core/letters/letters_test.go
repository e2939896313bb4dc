package letters_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/letters"
)

func ExampleSolve() {
	// 0 - 1 - 2   3
	alike := graph.New(4, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})
	d := letters.Solve(context.Background(), alike, letters.Options{})
	fmt.Println(d.Sets, d.Cost, d.Optimal())
	// Output: [[0 1] [1 2] [3]] 5 true
}

func TestDisplaysAreShortest(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		g := graphtest.Small(7).Draw(rt, "graph")
		own := g.Order() - g.NonIsolated()
		total := letters.Solve(t.Context(), g, letters.Options{})
		distinct := letters.Solve(t.Context(), g, letters.Options{Minimize: letters.Distinct})
		for _, d := range []letters.Display{total, distinct} {
			if err := letters.Check(g, d.Sets); err != nil || !d.Optimal() || d.Cost != d.Sets.Weight() {
				rt.Fatalf("%+v: %v", d, err)
			}
			if !slices.IsSortedFunc(d.Sets, slices.Compare) {
				rt.Fatalf("the letters %v are not in the order of their holders", d.Sets)
			}
		}
		if want := brute.SCC(g) + own; total.Cost != want {
			rt.Fatalf("%d letters in all, want %d", total.Cost, want)
		}
		if want := brute.ECC(g) + own; len(distinct.Sets) != want {
			rt.Fatalf("%d different letters, want %d", len(distinct.Sets), want)
		}
	})
}

func TestADisplayIsValidWithNoTime(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g := graphtest.Random(40, 0.8, 1)
	for _, objective := range []letters.Objective{letters.Total, letters.Distinct} {
		d := letters.Solve(ctx, g, letters.Options{Minimize: objective})
		if err := letters.Check(g, d.Sets); err != nil || d.Optimal() {
			t.Errorf("objective %d: optimal %v, error %v", objective, d.Optimal(), err)
		}
	}
}

func TestAnUnknownObjectiveIsRefused(t *testing.T) {
	defer func() {
		if got := recover(); got != "letters: no objective 2" {
			t.Errorf("got %v", got)
		}
	}()
	letters.Solve(t.Context(), graphtest.Parse("ab"), letters.Options{Minimize: 2})
}

func TestCheckFindsEachFault(t *testing.T) {
	alike := graph.New(4, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})
	for want, holders := range map[string]cover.Family{
		"0 and 2 differ":        {{0, 1, 2}, {3}},
		"1 and 2 do not differ": {{0, 1}, {2}, {3}},
		"3 has no letter":       {{0, 1}, {1, 2}},
		"no treatment 4":        {{0, 1}, {1, 2}, {3}, {4}},
	} {
		if err := letters.Check(alike, holders); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", holders, err, want)
		}
	}
}

func TestRank(t *testing.T) {
	for _, c := range []struct {
		name  string
		above [][2]int32
		want  []int32
	}{
		{"nothing known", nil, []int32{0, 1, 2}},
		{"a chain", [][2]int32{{2, 0}, {0, 1}}, []int32{2, 0, 1}},
		{"a tie", [][2]int32{{1, 0}, {2, 0}}, []int32{1, 2, 0}},
		{"a circle", [][2]int32{{0, 2}, {2, 1}, {1, 0}}, []int32{0, 2, 1}},
	} {
		got := letters.Rank(3, func(u, v int32) bool { return slices.Contains(c.above, [2]int32{u, v}) })
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
