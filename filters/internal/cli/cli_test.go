package cli

import (
	"strings"
	"testing"
	"time"

	"example.com/cleave/core/search"
)

func TestReportLines(t *testing.T) {
	report := search.Report{
		Reductions: []search.Reduction{{Name: "twins", Vertices: 1, Edges: 30}},
		Pieces:     9, FirstCost: 200, FirstBound: 100,
		Stages: []search.Stage{
			{Name: "local search", Time: 1500 * time.Millisecond, CostGain: 40},
			{Name: "LP", Time: 2500 * time.Millisecond, BoundGain: 46},
		},
		Work: 4 * time.Second, Span: time.Second,
	}
	for range shownPieces + 2 {
		report.Open = append(report.Open, search.Piece{Vertices: 7, Edges: 12, Cost: 20, Bound: 18})
	}
	want := `reduction, twins: removed 1 vertex and 30 edges
9 pieces to search, from cost 200, lower bound 100, gap 50.00%
  stage              time  cost gain  bound gain
  local search     1.50 s         40           0
  LP               2.50 s          0          46
work 4.00 s on all cores together, serial share 25%
` + strings.Repeat("open piece of 7 vertices and 12 edges: cost 20, lower bound 18, gap 10.00%\n", shownPieces) +
		"and 2 more open pieces, with a gap of 4 in all"
	if got := strings.Join(reportLines(report, 0), "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestGuardLetsOtherPanicsThrough(t *testing.T) {
	defer func() {
		if got := recover(); got != "other" {
			t.Errorf("recovered %v", got)
		}
	}()
	t.Error(Guard(func() error { panic("other") }))
}
