package cli

import (
	"fmt"
	"time"

	"example.com/cleave/core/search"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// reportLines returns what -v says of a search that has ended.
func reportLines(report search.Report, unit result.Unit) (lines []string) {
	say := func(format string, args ...any) { lines = append(lines, fmt.Sprintf(format, args...)) }
	for _, rule := range report.Reductions {
		say("reduction, %s: removed %s", rule.Name, size(rule.Vertices, rule.Edges))
	}
	if report.Pieces == 0 {
		say("no piece was left to search")
		return lines
	}
	say("%s to search, from %s", formats.Count(report.Pieces, "piece"), standing(report.FirstCost, report.FirstBound, unit))
	if len(report.Stages) > 0 {
		lines = append(lines, stageTable(report.Stages, unit)...)
	}
	if report.Work > 0 {
		share := 100 * report.Span.Seconds() / report.Work.Seconds()
		say("work %s on all cores together, serial share %.0f%%", seconds(report.Work), share)
	}
	shown := min(len(report.Open), shownPieces)
	for _, piece := range report.Open[:shown] {
		name := "open piece"
		if piece.Vertices > 0 { // a solver need not give the size
			name += " of " + size(piece.Vertices, piece.Edges)
		}
		say("%s: %s", name, standing(piece.Cost, piece.Bound, unit))
	}
	if rest := report.Open[shown:]; len(rest) > 0 {
		gap := 0
		for _, piece := range rest {
			gap += max(piece.Cost-piece.Bound, piece.Bound-piece.Cost)
		}
		say("and %s, with a gap of %s in all", formats.Count(len(rest), "more open piece"), unit.Format(gap))
	}
	return lines
}

// stageTable says what each stage took, and what it gained for the solution and the bound.
func stageTable(stages []search.Stage, unit result.Unit) []string {
	const heading = "stage"
	width := len(heading)
	for _, stage := range stages {
		width = max(width, len(stage.Name))
	}
	row := func(name, time, cost, bound string) string {
		return fmt.Sprintf("  %-*s %10s %10s %11s", width, name, time, cost, bound)
	}
	lines := []string{row(heading, "time", "cost gain", "bound gain")}
	for _, stage := range stages {
		lines = append(lines, row(stage.Name, seconds(stage.Time), unit.Format(stage.CostGain), unit.Format(stage.BoundGain)))
	}
	return lines
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.2f s", d.Seconds()) }

func size(vertices, edges int) string {
	return formats.Count(vertices, "vertex") + " and " + formats.Count(edges, "edge")
}
