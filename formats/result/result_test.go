package result_test

import (
	"reflect"
	"slices"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/search"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

func TestAnswers(t *testing.T) {
	for _, test := range []struct {
		problem             result.Problem
		cost, bound, budget int
		want                result.Answer
	}{
		{result.SCC, 7, 5, 7, result.Yes},
		{result.SCC, 7, 5, 6, result.Unknown},
		{result.SCC, 7, 5, 5, result.Unknown},
		{result.SCC, 7, 5, 4, result.No},
		{result.Packing, 5, 7, 4, result.No},
		{result.Packing, 5, 7, 5, result.Unknown},
		{result.Packing, 5, 5, 9, result.Unknown},
	} {
		r := result.Solved(test.problem, search.Result{Cost: test.cost, Bound: test.bound}, &test.budget)
		if r.Answer != test.want || (r.Status == result.Optimal) != (test.cost == test.bound) {
			t.Errorf("%+v: answer %s, status %s", test, r.Answer, r.Status)
		}
	}
}

func TestAResultReplacesTheLast(t *testing.T) {
	own := formats.Attrs{{Key: "author", Value: "x"}}
	doc := &formats.Document{Graph: graph.New(2, []graph.Edge{{U: 0, V: 1}}), Names: formats.NamesOf("a", "b"), Attrs: own}
	first := result.Solved(result.CEVS, search.Result{Sets: cover.Family{{0}, {1}}, Cost: 1}, new(3))
	first.Deletions, first.Shard = new(1), &result.Shard{Number: 1, Count: 2, Fingerprint: "f"}
	second := result.Solved(result.SCC, search.Result{Sets: cover.Family{{0, 1}}, Cost: 2, Bound: 2}, nil)
	for _, want := range []result.Result{first, second} {
		doc.EdgeAttrs.Set(0, formats.Attrs{{Key: result.KeyEdit, Value: result.Delete}})
		doc = want.On(doc)
		got, err := result.Read(doc)
		if err != nil || !reflect.DeepEqual(got, want) || doc.Attrs[0] != own[0] || len(doc.EdgeAttrs.At(0)) > 0 {
			t.Errorf("read %+v (%v) from %+v, want %+v", got, err, doc, want)
		}
	}
}

func TestCopiesTakeNoNameOfTheUser(t *testing.T) {
	doc := &formats.Document{Graph: graph.New(3, nil), Names: formats.NamesOf("v", "v~2", "v~")}
	names := result.CopyNames(doc, []int32{0, 1, 2, 0, 0, 2})
	got := []string{names.At(3), names.At(4), names.At(5)}
	if want := []string{"v~~2", "v~3", "v~~~2"}; !slices.Equal(got, want) {
		t.Errorf("copies %q, want %q", got, want)
	}
}
