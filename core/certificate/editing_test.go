package certificate_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
)

func unitEditing(literal string) certificate.Subject {
	return certificate.Subject{Graph: graphtest.Parse(literal), Problem: certificate.CEVS, Costs: cost.Unit()}
}

// editingText returns a certificate with the given steps, in which a semicolon ends a line.
func editingText(s certificate.Subject, claim int, steps string) string {
	var lines certificate.Steps
	lines.Begin(strings.ReplaceAll(steps, ";", "\n"))
	var text strings.Builder
	if err := certificate.Write(&text, s, lines, claim); err != nil {
		panic(err)
	}
	return text.String()
}

func checkEditing(ctx context.Context, s certificate.Subject, text string) (int, error) {
	return certificate.NewReader(strings.NewReader(text)).Check(ctx, s)
}

// proveEditing returns the solver's bound and its certificate.
func proveEditing(ctx context.Context, s certificate.Subject, opt cevs.Options) (int, string) {
	opt.NoSplit = s.Problem == certificate.CE
	opt.Costs = &s.Costs
	r, steps := cevs.Certify(ctx, s.Graph, opt)
	var text strings.Builder
	if err := certificate.Write(&text, s, steps, r.Bound); err != nil {
		panic(err)
	}
	return r.Bound, text.String()
}

const (
	pathOf3   = "ab bc"
	cycleOf5  = "ab bc cd de ea"
	wheelOf5  = "ab bc cd de ea fa fb fc fd fe"
	starOf6   = "ab ac ad ae af ag"
	twinsPath = "ab ac ad bc bd cd ce cf de df ef" // a path of three pairs of twins

	pairedLeaves  = "piece 0 1 3 5;twins 1 2;twins 2 4;twins 3 6;"
	settledSpokes = "assume <= 1 0;assume >= 1 0 1;assume >= 1 0 2;assume >= 1 0 3;"

	// With the hub's pairs settled, a wheel has no clusters of which only two hold the hub.
	settledWheel = "piece 0 1 2 3 4 5;bound 1;assume <= 2 5;" +
		"assume >= 1 0 5;assume >= 1 1 5;assume >= 1 2 5;assume >= 1 3 5;assume >= 1 4 5;" +
		"assume <= 0 0 2;assume <= 0 0 3;assume <= 0 1 3;assume <= 0 1 4;"
)

// Each case is a short proof, and a part of the reason for which it is refused, if it is.
var editingCases = []struct {
	graph string
	claim int
	steps string
	want  string
}{
	{pathOf3, 0, "", ""},
	{pathOf3, 1, "", "steps prove 0"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;star 1 1 0 2;refuted", ""},
	{pathOf3, 1, "piece 2 0 1;bound 1;sum 1;star 1 2 0 1;refuted", ""},
	{pathOf3, 2, "piece 0 1 2;bound 2;sum 1;star 1 1 0 2;refuted", "do not rule out the cost 1"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;star 1 1 0 2", "expected"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 0;refuted", "scale 0"},
	{pathOf3, 1, "piece 0 1 2;bound -1;sum 1;refuted", "bound -1"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;star -1 1 0 2;refuted", "multiplier -1"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;star 1 1 0 0;refuted", "must increase"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;star 1 1 0 1;refuted", "its centre"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;star 1 1 0 3;refuted", "leaf 3"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;star 1152921504606846976 1 0 2;star 1 1 0 2;refuted", "too large"},
	{pathOf3, 9, "piece 0 1 2;bound 9;sum 1152921504606846976;refuted", "too large"},
	{pathOf3, 2, "piece 0 1 2;bound 1;sum 1;star 1 1 0 2;refuted;piece 0 1 2", "in a piece already"},
	{pathOf3, 1, "piece 0 1 2;twins 0 2", "in a piece already"},
	{pathOf3, 1, "piece 0 1;twins 2 2", "vertex 2"},

	{twinsPath, 2, "piece 0 2 4;twins 0 1;twins 1 3;twins 2 5;bound 2;sum 2;star 1 1 0 2;refuted", ""},
	{twinsPath, 3, "piece 0 2 4;twins 0 1;twins 1 3;twins 2 5;bound 3;sum 1;star 2 1 0 2;refuted", "rule out the cost 2"},
	{twinsPath, 2, "piece 0 2 4;twins 0 1;twins 1 3;bound 2;sum 2;star 1 1 0 2;refuted", "rule out the cost 1"},
	{twinsPath, 2, "piece 0 2 4;twins 0 3", "are missing"},
	{twinsPath, 2, "piece 0 2 4;twins 1 1", "are missing"},

	// Each pair of leaves is asked for one more than it costs.
	{starOf6, 7, pairedLeaves + "bound 7;" + settledSpokes + "sum 1;star 5 0 1 2 3;refuted", "expected"},
	{starOf6, 8, pairedLeaves + "bound 8;" + settledSpokes + "sum 1;star 5 0 1 2 3;refuted", "rule out the cost 7"},

	{cycleOf5, 3, "piece 0 1 2 3 4;bound 3;sum 2;star 1 0 1 4;star 1 1 0 2;star 1 2 1 3;star 1 3 2 4;star 1 4 0 3;refuted", ""},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume <= 0 0 1;sum 1;refuted;sum 1;star 1 1 0 2;refuted", ""},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume <= 0 0 1;sum 1;refuted", "expected"},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume <= 0 0 1;sum 1;refuted;sum 1;refuted", "rule out the cost 0"},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume <= 0 0 1;sum 1;refuted;assume >= 1 0 1", "decided already"},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume <= 0 0 1;assume <= 0 1 2;sum 1;refuted;sum 1;refuted;assume <= 0 1 2", "expected"},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume <= 2 1", "from 0 to 2"},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume >= 0 1", "decided already"},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume < 1 1", "expected <= or >="},
	{pathOf3, 1, "piece 0 1 2;bound 1;assume <= 0 1 1", "second vertex 1"},

	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;fix >= 1 0 1;fix >= 1 1 2;fix <= 0 0 2;fix <= 1 1;conflict 0 1 2", ""},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;fix >= 1 0 1;fix >= 1 1 2;fix <= 0 0 2;conflict 0 1 2", "no conflict"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;fix >= 1 0 1;fix >= 1 1 2;fix <= 1 1;conflict 0 1 2", "no conflict"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;fix >= 1 0 1;fix <= 0 0 2;fix <= 1 1;conflict 0 1 2", "no conflict"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;fix >= 1 0 1;fix >= 1 1 2;fix <= 0 0 2;" +
		"assume <= 1 1;conflict 0 1 2;sum 1;refuted", ""},
	{pathOf3, 2, "piece 0 1 2;bound 2;sum 1;fix >= 1 0 1", "other values"},
	{pathOf3, 1, "piece 0 1 2;bound 1;sum 1;fix <= 0 0 1", "other values"},
	{pathOf3, 1, "piece 0 1 2;bound 1;conflict 0 0", "must increase"},
	{wheelOf5, 1, settledWheel + "assume <= 0 2 4;conflict 0 1 2 3 4 5", "expected"},
	{wheelOf5, 1, settledWheel + "conflict 0 1 2 3 4 5", "no conflict"},

	{wheelOf5, 2, "piece 0 1 2 3 4 5;bound 2;sum 1;wheel 1 5 0 2 4 1 3;refuted", ""},
	{wheelOf5, 3, "piece 0 1 2 3 4 5;bound 3;sum 1;wheel 1 5 0 2 4 1 3;refuted", "rule out the cost 2"},
	{wheelOf5, 2, "piece 0 1 2 3 4 5;bound 2;sum 1;wheel 1 5 0 2 0 3;refuted", "odd length"},
	{wheelOf5, 2, "piece 0 1 2 3 4 5;bound 2;sum 1;wheel 1 5 0;refuted", "from the next"},
	{wheelOf5, 2, "piece 0 1 2 3 4 5;bound 2;sum 1;wheel 1 5 0 2 5;refuted", "from the centre"},
	{wheelOf5, 2, "piece 0 1 2 3 4 5;bound 2;sum 1;wheel -1 5 0 2 4;refuted", "multiplier -1"},
	{wheelOf5, 2, "piece 0 1 2 3 4 5;bound 2;sum 1;wheel 1152921504606846976 5 0 2 4;refuted", "too large"},
}

func TestEditingSteps(t *testing.T) {
	for _, c := range editingCases {
		s := unitEditing(c.graph)
		bound, err := checkEditing(t.Context(), s, editingText(s, c.claim, c.steps))
		if c.want == "" && (err != nil || bound != c.claim) || !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%s: got %d, %v; want %q", c.steps, bound, err, c.want)
		}
	}
}

func TestEditingUsesTheCosts(t *testing.T) {
	const star = "piece 0 1 2;bound %d;sum 4;star 1 1 0 2;refuted" // proves a quarter, so one grain
	for _, c := range []struct {
		problem certificate.Problem
		costs   cost.Model
		grain   int
	}{
		{certificate.CEVS, cost.Model{Delete: 30, Add: 30, Split: 30}, 30},
		{certificate.CEVS, cost.Model{Delete: 30, Add: 15, Split: 30}, 15},
		{certificate.CEVS, cost.Model{Delete: 30, Add: 30, Split: 10}, 10},
		{certificate.CE, cost.Model{Delete: 30, Add: 30, Split: 10}, 30},
		{certificate.CEVS, cost.Model{Delete: 30, Add: 30, Split: 30, Member: 6}, 6},
		{certificate.CEVS, cost.Model{Weights: []int{30, 35}, Add: 30, Split: 30}, 5},
	} {
		s := certificate.Subject{Graph: graphtest.Parse(pathOf3), Problem: c.problem, Costs: c.costs}
		for _, claim := range []int{c.grain, c.grain + 1} {
			_, err := checkEditing(t.Context(), s, editingText(s, claim, fmt.Sprintf(star, claim)))
			if (err == nil) != (claim == c.grain) {
				t.Errorf("%s at %+v, for the bound %d: %v", c.problem, c.costs, claim, err)
			}
		}
	}
	for want, costs := range map[string]cost.Model{"differ in weight": {Weights: []int{1, 2}}, "negative": {Add: -1}} {
		s := certificate.Subject{Graph: graphtest.Parse(pathOf3), Problem: certificate.CEVS, Costs: costs}
		_, err := checkEditing(t.Context(), s, editingText(s, 0, "piece 0 1;twins 0 2"))
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v; want %q", err, want)
		}
	}
}

func numbersBelow(n int) string {
	var list strings.Builder
	for v := range n {
		fmt.Fprint(&list, " ", v)
	}
	return list.String()
}

func TestConflictsAreSmall(t *testing.T) {
	s := certificate.Subject{Graph: graph.New(certificate.MaxConflict+1, nil), Problem: certificate.CE, Costs: cost.Unit()}
	all := numbersBelow(s.Graph.Order())
	_, err := checkEditing(t.Context(), s, editingText(s, 1, "piece"+all+";bound 1;conflict"+all))
	if !strings.Contains(fmt.Sprint(err), "at most 64") {
		t.Errorf("got %v", err)
	}
}

// expiring is a context that ends after it has been asked so many times.
type expiring struct {
	context.Context
	looks int
}

func (e *expiring) Err() error {
	e.looks--
	if e.looks < 0 {
		return context.DeadlineExceeded
	}
	return nil
}

// The hub has one cluster too few for the complement of a graph that is hard to colour.
func TestTimeEndsAHardConflict(t *testing.T) {
	const n = 60
	s := certificate.Subject{Graph: graphtest.Random(n+1, 1, 0), Problem: certificate.CEVS, Costs: cost.Unit()}
	steps := fmt.Sprintf("piece%s;bound 1;assume <= 9 %d", numbersBelow(n+1), n)
	for v := range n {
		steps += fmt.Sprintf(";assume >= 1 %d %d", v, n)
	}
	for _, e := range graphtest.Random(n, 0.5, 1).Edges() {
		steps += fmt.Sprintf(";assume <= 0 %d %d", e.U, e.V)
	}
	text := editingText(s, 1, steps+";conflict"+numbersBelow(n+1))
	if _, err := checkEditing(&expiring{t.Context(), 200}, s, text); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

// hardEditing returns a graph that often needs a search. Its first two vertices are twins.
func hardEditing(seed uint64) certificate.Subject {
	const n = 11
	edges := []graph.Edge{{U: 0, V: 1}}
	for _, e := range graphtest.Random(n, 0.65, seed).Edges() {
		edges = append(edges, graph.Edge{U: e.U + 1, V: e.V + 1})
		if e.U == 0 {
			edges = append(edges, graph.Edge{U: 0, V: e.V + 1})
		}
	}
	costs := cost.Model{Delete: 2, Add: 2, Split: 1}
	return certificate.Subject{Graph: graph.New(n+1, edges), Problem: certificate.CEVS, Costs: costs}
}

// changeLine returns the lines with one field of line i changed or dropped.
func changeLine(lines []string, i int, random *rng.Source) string {
	fields := strings.Fields(lines[i])
	k := random.Intn(len(fields))
	values := []string{"", "0", "1", "2", "3", fields[k] + "0"}
	fields[k] = values[random.Intn(len(values))]
	if k == 0 {
		fields = nil
	}
	return strings.Join(slices.Concat(lines[:i], []string{strings.Join(fields, " ")}, lines[i+1:]), "\n")
}

// Steps of every kind are changed in the solver's proofs. The checker must notice that
// for each kind, and no change may let a proof pass for more than the optimum.
func TestChangedEditingSteps(t *testing.T) {
	unnoticed := strings.Fields("piece twins bound assume sum star wheel fix refuted conflict")
	for seed := uint64(0); len(unnoticed) > 0; seed++ {
		if seed == 40 {
			t.Fatalf("no change was refused in the steps %q", unnoticed)
		}
		s := hardEditing(seed)
		optimum, text := proveEditing(t.Context(), s, cevs.Options{})
		higher := strings.NewReplacer(fmt.Sprintln("claim", optimum), fmt.Sprintln("claim", optimum+1),
			fmt.Sprintln("bound", optimum), fmt.Sprintln("bound", optimum+1))
		lines := strings.Split(text, "\n")
		places := map[string][]int{}
		for i, line := range lines {
			word, _, _ := strings.Cut(line, " ")
			places[word] = append(places[word], i)
		}
		random := rng.New(seed, 0)
		unnoticed = slices.DeleteFunc(unnoticed, func(word string) (noticed bool) {
			for range min(10, 10*len(places[word])) {
				changed := changeLine(lines, places[word][random.Intn(len(places[word]))], &random)
				if _, err := checkEditing(t.Context(), s, higher.Replace(changed)); err == nil {
					t.Fatalf("seed %d: a changed %s proves more than the optimum", seed, word)
				}
				_, err := checkEditing(t.Context(), s, changed)
				noticed = noticed || err != nil
			}
			return noticed
		})
	}
}

func FuzzEditing(f *testing.F) {
	literals := []string{pathOf3, cycleOf5, wheelOf5, starOf6, twinsPath}
	var optima []int
	for _, literal := range literals {
		optima = append(optima, cevs.Solve(f.Context(), graphtest.Parse(literal), cevs.Options{}).Cost)
	}
	for _, c := range editingCases {
		f.Add(uint8(slices.Index(literals, c.graph)), c.claim, c.steps)
	}
	f.Fuzz(func(t *testing.T, which uint8, claim int, steps string) {
		i := int(which) % len(literals)
		s := unitEditing(literals[i])
		if bound, err := checkEditing(t.Context(), s, editingText(s, claim, steps)); err == nil && bound > optima[i] {
			t.Fatalf("the bound %d is confirmed, and the optimum is %d", bound, optima[i])
		}
	})
}

// BenchmarkEditingAgainstSolving reports the time to check a certificate, and its ratio
// to the time that made it. Searches are stopped after two seconds.
func BenchmarkEditingAgainstSolving(b *testing.B) {
	run := func(name string, make func() *graph.Graph, quick bool) {
		b.Run(name, func(b *testing.B) {
			s := certificate.Subject{Graph: make(), Problem: certificate.CEVS, Costs: cost.Unit()}
			ctx, cancel := context.WithTimeout(b.Context(), 2*time.Second)
			defer cancel()
			var opt cevs.Options
			opt.Quick = quick
			start := time.Now()
			_, text := proveEditing(ctx, s, opt)
			solving := time.Since(start)
			for b.Loop() {
				if _, err := checkEditing(b.Context(), s, text); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/solving.Seconds(), "check/solve")
			b.ReportMetric(float64(len(text))/1e6, "MB")
		})
	}
	run("tree", func() *graph.Graph { return graphtest.Random(14, 0.75, 1) }, false)
	for _, family := range graphtest.Families {
		run(family.Name, func() *graph.Graph { return family.Make(100_000) }, false)
		run(family.Name+"-quick", func() *graph.Graph { return family.Make(1_000_000) }, true)
	}
}
