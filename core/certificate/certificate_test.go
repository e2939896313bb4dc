package certificate_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/search"
)

// spell returns the certificate with the given steps, which semicolons separate.
func spell(s certificate.Subject, claim int, steps string) string {
	var text strings.Builder
	if err := certificate.Write(&text, s, certificate.Steps{}, claim); err != nil {
		panic(err)
	}
	return strings.TrimSuffix(text.String(), "end\n") + strings.ReplaceAll(steps, ";", "\n") + "\nend\n"
}

func subjectOf(problem certificate.Problem, literal string) certificate.Subject {
	return certificate.Subject{Graph: graphtest.Parse(literal), Problem: problem, Costs: cost.Unit()}
}

// wantFault fails unless err is a refusal of the given kind whose reason holds the given words.
func wantFault(t *testing.T, err error, malformed bool, words string) {
	t.Helper()
	fault, refused := errors.AsType[*certificate.Error](err)
	if !refused || fault.Malformed != malformed || !strings.Contains(fault.Reason, words) || fault.Line < 1 {
		t.Errorf("want %q, with malformed=%t; got %+v", words, malformed, err)
	}
}

func TestACertificateGoesByNames(t *testing.T) {
	names := []string{"", "%", "a b", "a%20b", "#", "end", "é\n", "\t"}
	s := subjectOf(certificate.SCC, graphtest.Paper)
	s.Name = func(v int32) string { return names[v] }
	_, text := proveCover(t.Context(), s, search.Options{})
	order := []int32{3, 7, 0, 5, 1, 6, 2, 4}
	shuffled := certificate.Subject{Graph: s.Graph.Induced(order), Problem: s.Problem}
	shuffled.Name = func(v int32) string { return names[order[v]] }
	if bound, err := checkText(shuffled, strings.ReplaceAll(text, "\n", " \r\n\n# a comment\n")); bound != 14 || err != nil {
		t.Errorf("in another order: %d, %v", bound, err)
	}
	shuffled.Name = s.Name
	_, err := checkText(shuffled, text)
	wantFault(t, err, false, "other edges")
}

func TestWeightsFollowTheirEdges(t *testing.T) {
	s := subjectOf(certificate.CE, "ab bc")
	s.Costs = cost.Model{Weights: []int{2, 5}, Add: 9}
	text := spell(s, 0, "")
	s.Name = func(v int32) string { return strconv.Itoa(int(2 - v)) }
	_, err := checkText(s, text)
	wantFault(t, err, false, "other edges or weights")
	s.Costs.Weights = []int{5, 2}
	if _, err := checkText(s, text); err != nil {
		t.Error(err)
	}
}

func TestFaultsInTheText(t *testing.T) {
	s := subjectOf(certificate.SCC, "ab bc")
	honest := spell(s, 4, "force 0 1;force 2 1")
	for _, c := range []struct {
		old, new, words string
		malformed       bool
	}{
		{"certificate 1", "certificate 2", "version 2", true},
		{"problem scc", "problem cvs", "for the problem", false},
		{"vertex 2", "vertex 1", "listed twice", false},
		{"vertex 2\n", "", "with 2 vertices", false},
		{"edges 2", "edges 3", "with 3 edges", false},
		{"claim 4", "claim 5", "steps prove 4", false},
		{"claim 4", "claim -1", "out of range", false},
		{"claim 4", "claim -9223372036854775808", "out of range", false},
		{"claim 4", "claim 4.0", "not a whole number", true},
		{"claim 4", "claim 99999999999999999999", "not a whole number", true},
		{"force 0 1", "force 0", "ends too soon", true},
		{"force 0 1", "force 0 1 2", "should end", true},
		{"force 0 1", "farce 0 1", `found "farce"`, true},
		{"force 0 1", "force 0 3", "out of range", false},
		{"force 0 1", "force -1 0", "out of range", false},
		{"end", "end 4", "should end", true},
	} {
		_, err := checkText(s, strings.Replace(honest, c.old, c.new, 1))
		wantFault(t, err, c.malformed, c.words)
	}
}

func TestNoPrefixOfACertificateHolds(t *testing.T) {
	s := subjectOf(certificate.SCC, graphtest.Paper)
	_, text := proveCover(t.Context(), s, search.Options{})
	for n := range len(text) - 1 {
		if _, err := checkText(s, text[:n]); err == nil {
			t.Errorf("accepted:\n%s", text[:n])
		}
	}
}

func TestAStreamGoesOnAfterAFault(t *testing.T) {
	s := subjectOf(certificate.SCC, "ab bc")
	holds := func(claim int) string { return spell(s, claim, "force 0 1;force 2 1") }
	cut := strings.TrimSuffix(holds(0), "end\n")
	stream := spell(s, 4, "force 0 2;force 0 1") + holds(1) + cut + holds(2) + holds(3) + holds(4)
	r := certificate.NewReader(strings.NewReader(stream))
	var got []string
	for i := range 6 {
		if i == 3 {
			r.Skip()
		}
		bound, err := r.Check(t.Context(), s)
		got = append(got, fmt.Sprint(bound, err != nil, err == io.EOF))
	}
	want := []string{"0 true false", "1 false false", "0 true false", "3 false false", "4 false false", "0 true true"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnEndedContextConfirmsNothing(t *testing.T) {
	s := certificate.Subject{Graph: graphtest.Random(60, 0.2, 1), Problem: certificate.SCC}
	_, text := proveCover(t.Context(), s, search.Options{Quick: true})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	r := certificate.NewReader(strings.NewReader(text + text))
	if bound, err := r.Check(ctx, s); bound != 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("%d, %v", bound, err)
	}
	if _, err := r.Check(t.Context(), s); err != nil {
		t.Errorf("the next certificate: %v", err)
	}
}

// A sample is an honest certificate of an optimum.
type sample struct {
	certificate.Subject
	text    string
	optimum int
}

func sampleOf(s certificate.Subject) sample {
	if _, covers := objectives[s.Problem]; covers {
		r, text := proveCover(context.Background(), s, search.Options{})
		return sample{s, text, r.Cost}
	}
	r, steps := cevs.Certify(context.Background(), s.Graph, cevs.Options{NoSplit: s.Problem == certificate.CE})
	var text strings.Builder
	if err := certificate.Write(&text, s, steps, r.Bound); err != nil {
		panic(err)
	}
	return sample{s, text.String(), r.Cost}
}

// samples have every problem, and every kind of step for covers.
func samples() (all []sample) {
	for _, problem := range append(slices.Clip(coverProblems), certificate.CEVS, certificate.CE) {
		all = append(all, sampleOf(subjectOf(problem, graphtest.Paper)))
	}
	for _, g := range []*graph.Graph{searchedGraph(28), cocktailParty(10)} {
		all = append(all, sampleOf(certificate.Subject{Graph: g, Problem: certificate.SCC}))
	}
	return all
}

// mutate changes one line: it drops it, repeats it, drops its last field or changes a number.
func mutate(lines []string, at int, random *rand.Rand) []string {
	lines = slices.Clone(lines)
	fields := strings.Fields(lines[at])
	switch choice := random.IntN(8); {
	case choice == 0 || len(fields) == 1:
		return slices.Delete(lines, at, at+1)
	case choice == 1:
		return slices.Insert(lines, at, lines[at])
	case choice == 2:
		fields = fields[:len(fields)-1]
	default:
		k := 1 + random.IntN(len(fields)-1)
		x, _ := strconv.Atoi(fields[k])
		fields[k] = strconv.Itoa([]int{x + 1, x - 1, 2 * x, 10 * x, 0, -x, 1 << 59, -1 << 63}[random.IntN(8)])
	}
	lines[at] = strings.Join(fields, " ")
	return lines
}

// raise adds one to the number on a line of two fields.
func raise(lines []string, at int) {
	fields := strings.Fields(lines[at])
	x, _ := strconv.Atoi(fields[1])
	lines[at] = fmt.Sprint(fields[0], " ", x+1)
}

// Each forgery claims one more than the optimum, and may raise the bound of the changed piece to match.
func TestNoMutationProvesMoreThanTheOptimum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	mutated := map[string]bool{}
	for _, c := range samples() {
		lines := strings.Split(strings.TrimSpace(c.text), "\n")
		begins := func(word string) func(string) bool {
			return func(line string) bool { return strings.Fields(line)[0] == word }
		}
		claim := slices.IndexFunc(lines, begins("claim"))
		raise(lines, claim)
		places := map[string][]int{}
		for at := claim + 1; at < len(lines); at++ {
			word := strings.Fields(lines[at])[0]
			places[word] = append(places[word], at)
		}
		for _, word := range slices.Sorted(maps.Keys(places)) {
			mutated[word] = true
			for range 25 {
				forged := slices.Clone(lines)
				at := places[word][random.IntN(len(places[word]))]
				if k, _ := slices.BinarySearch(places["bound"], at); len(places["bound"]) > 0 && random.IntN(4) > 0 {
					raise(forged, places["bound"][min(k, len(places["bound"])-1)])
				}
				text := strings.Join(mutate(forged, at, random), "\n")
				if bound, err := checkText(c.Subject, text); err == nil {
					t.Fatalf("the optimum is %d, and this proves %d:\n%s", c.optimum, bound, text)
				}
			}
		}
	}
	for _, word := range strings.Fields("twin force piece edge valency matching bound bond clique assume sum cut refuted") {
		if !mutated[word] {
			t.Errorf("no sample has the step %q", word)
		}
	}
}

func FuzzCheck(f *testing.F) {
	all := samples()
	for i, c := range all {
		f.Add(uint8(i), c.text)
	}
	f.Fuzz(func(t *testing.T, i uint8, text string) {
		c := all[int(i)%len(all)]
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if bound, err := certificate.NewReader(strings.NewReader(text)).Check(ctx, c.Subject); err == nil && bound > c.optimum {
			t.Errorf("the optimum is %d, and this proves %d", c.optimum, bound)
		}
	})
}
