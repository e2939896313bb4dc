package result_test

import (
	"math/rand/v2"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/search"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

func TestAmountsAreExact(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 20000 {
		unit := result.Unit(r.IntN(int(result.FinestUnit) + 1))
		units := r.IntN(result.MaxUnits>>r.IntN(49)) + 1
		digits := strings.Repeat("0", int(unit)) + strconv.Itoa(units)
		point := len(digits) - int(unit)
		amount, ok := result.ParseAmount(digits[:point] + "." + digits[point:])
		printed, _ := result.ParseAmount(unit.Format(units))
		if !ok || amount != unit.Amount(units) || printed != amount ||
			unit.Round(amount) != units || unit.Floor(amount) != units {
			t.Fatalf("%d units of %s read as %s", units, unit.Format(1), amount)
		}
		if unit > 0 && (unit-1).Floor(amount) != units/10 || units%10 != 0 && result.Unit(0).Fit(amount) != unit {
			t.Fatalf("%s is wrongly counted in a coarser unit", amount)
		}
	}
}

// weightedPath returns a path with the given weights.
func weightedPath(weights ...string) *formats.Document {
	doc := &formats.Document{Names: formats.NamesOf("0")}
	var edges []graph.Edge
	for i, weight := range weights {
		v := doc.Names.Append(strconv.Itoa(i + 1))
		edges = append(edges, graph.Edge{U: v - 1, V: v})
		doc.EdgeAttrs.Set(i, formats.Attrs{{Key: "w", Value: weight}})
	}
	doc.Graph = graph.New(len(weights)+1, edges)
	return doc
}

func TestWholeFieldsAreNeverRoundedOrScaled(t *testing.T) {
	costs := &result.Costs{WeightKey: "w", Add: 0.5, Split: 1, Unit: 2}
	found := search.Result{Sets: cover.Family{{0, 1}, {2}}, Cost: 225, Bound: 200}
	want := costs.Solved(result.CEVS, found, new(result.Amount(2.245)))
	doc := want.On(weightedPath("3", "2.25"))
	got, err := result.Read(doc)
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Fatalf("read %+v (%v), want %+v", got, err, want)
	}
	if got.Cost != nil || *got.CostAmount() != 2.25 || *got.LowerBound != 2 || got.Budget != nil || got.Answer != result.Unknown {
		t.Errorf("read %+v", got)
	}
	if k, err := result.BudgetOf(doc); err == nil {
		t.Errorf("a budget of 2.245 reads as %v", k)
	}
}

func TestCostModel(t *testing.T) {
	costs := &result.Costs{WeightKey: "w", Divisor: 2, Add: 0.5, Split: 1, Member: 0.2, Unit: 1}
	doc := costs.Solved(result.CE, search.Result{}, nil).On(weightedPath("3", "-0.5", "-0.01", " 1e1 "))
	model, unit, err := result.CostModel(doc)
	if err != nil || unit != 1 || !reflect.DeepEqual(model.Weights, []int{15, -3, 0, 50}) {
		t.Fatalf("model %+v in the unit %d (%v)", model, unit, err)
	}
	if model.Add != 5 || model.Split != 10 || model.Member != 2 {
		t.Errorf("model %+v", model)
	}
	if g := costs.Graph(doc); g.Size() != 3 || g.HasEdge(1, 2) {
		t.Errorf("only the weight that stays negative should be no edge, but %d edges are left", g.Size())
	}
	if model, _, err := result.CostModel(result.Result{Problem: result.CEVS}.On(doc)); model != nil || err != nil {
		t.Errorf("a later result has the model %+v (%v)", model, err)
	}
}

func TestTheUsersOwnCostsAreNoRecord(t *testing.T) {
	doc := weightedPath("1")
	doc.Attrs = formats.Attrs{{Key: "add_cost", Value: "7"}, {Key: "preset", Value: "mine"}}
	for range 2 {
		doc = result.Solved(result.CEVS, search.Result{}, nil).On(doc)
		if costs, err := result.CostsOf(doc); costs != nil || err != nil || doc.Attrs[1].Value != "mine" {
			t.Fatalf("costs %v (%v) from %v", costs, err, doc.Attrs)
		}
	}
}
