package result

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/core/cost"
	"example.com/cleave/core/search"
	"example.com/cleave/formats"
)

// The keys under which a graph records the costs of its result. It has none of
// them if every modification costs 1, and otherwise always has keyUnit.
const (
	keyPreset  = "preset"
	keyWeights = "weight_key"
	keyDivisor = "weight_divisor"
	keyAdd     = "add_cost"
	keySplit   = "split_cost"
	keyMember  = "member_cost"
	keyUnit    = "cost_unit"
)

var costKeys = []string{keyPreset, keyWeights, keyDivisor, keyAdd, keySplit, keyMember, keyUnit}

// Costs say what the modifications of cevs or ce cost, as a result records it.
// Where a *Costs is nil, each costs 1.
type Costs struct {
	// WeightKey is the attribute that holds the cost of deleting an edge. If it is
	// empty, that costs 1. A negative weight marks a pair that is no edge, and that
	// costs the size of the weight inside a cluster.
	WeightKey string
	// Divisor, unless it is 0, divides every weight.
	Divisor Amount
	// Add is paid for each other non-edge in a cluster, Split for each cluster of a
	// vertex after its first, and Member for each member of each cluster. A set of
	// one vertex is no cluster.
	Add, Split, Member Amount
	// Unit is what the weights and the three costs are rounded to.
	Unit Unit
	// Preset names where the costs came from. It does not change them.
	Preset string
}

// Same reports whether c and d are the same costs. Either may be nil.
func (c *Costs) Same(d *Costs) bool {
	if c == nil || d == nil {
		return c == d
	}
	renamed := *d
	renamed.Preset = c.Preset
	return *c == renamed
}

// String describes the costs for a message.
func (c *Costs) String() string {
	if c == nil {
		return "1 for each modification"
	}
	deletion := cmp.Or(c.WeightKey, "1")
	if c.WeightKey != "" && c.Divisor != 0 {
		deletion += "/" + c.Divisor.String()
	}
	return fmt.Sprintf("deletion %s, addition %s, split %s, member %s", deletion, c.Add, c.Split, c.Member)
}

// Model returns the costs for the graph of doc, in whole units. It refuses a
// weight that is missing or is no finite number, a negative cost, and a total too
// large to be exact.
func (c *Costs) Model(doc *formats.Document) (*cost.Model, error) {
	if c == nil {
		return nil, nil
	}
	weights, err := Weights(doc, c.WeightKey)
	if err != nil {
		return nil, err
	}
	return c.ModelWith(doc, weights)
}

// ModelWith is [Costs.Model] for a caller who has the [Weights] already.
func (c *Costs) ModelWith(doc *formats.Document, weights []Amount) (*cost.Model, error) {
	m := &cost.Model{Delete: c.Unit.One(), Add: c.Unit.Round(c.Add), Split: c.Unit.Round(c.Split), Member: c.Unit.Round(c.Member)}
	for _, a := range []formats.Attr{c.Add.attr("an addition"), c.Split.attr("a split"), c.Member.attr("a member")} {
		if strings.HasPrefix(a.Value, "-") {
			return nil, fmt.Errorf("the cost of %s is %s; it must be 0 or more", a.Key, a.Value)
		}
	}
	total := m.Add + m.Split + m.Member
	if len(weights) > 0 {
		m.Weights = make([]int, len(weights))
	}
	for i, weight := range weights {
		m.Weights[i] = c.units(weight)
		total = min(total+max(m.Weights[i], -m.Weights[i]), MaxUnits+1)
	}
	if total > MaxUnits || m.Validate(doc.Graph) != nil {
		return nil, c.TooLarge()
	}
	return m, nil
}

// TooLarge returns the error for a total that is past [MaxUnits].
func (c *Costs) TooLarge() error {
	return fmt.Errorf("the total of the weights and costs is too large to be exact in units of %s; "+
		"use smaller numbers, or fewer decimals", c.Unit.Format(1))
}

// units returns a weight as the model has it.
func (c *Costs) units(weight Amount) int { return c.Unit.Round(weight / cmp.Or(c.Divisor, 1)) }

// CostModel returns the costs that the result on doc is for, in whole units, and
// their unit. The model is nil if every modification costs 1.
func CostModel(doc *formats.Document) (*cost.Model, Unit, error) {
	costs, err := CostsOf(doc)
	if costs == nil {
		return nil, 0, err
	}
	if isClusterGraph(doc) {
		return nil, 0, errors.New("a cluster graph no longer has the edges that its costs are for; use the graph that was solved")
	}
	model, err := costs.Model(doc)
	return model, costs.Unit, err
}

// recordsCosts reports whether the attributes in costKeys are a tool's, and not
// the user's own.
func recordsCosts(doc *formats.Document) bool {
	return ProblemOf(doc).Edits() && text(doc, keyUnit) != ""
}

// CostsOf returns the costs that doc records, or nil if it records none.
func CostsOf(doc *formats.Document) (*Costs, error) {
	if !recordsCosts(doc) {
		return nil, nil
	}
	c := &Costs{WeightKey: text(doc, keyWeights), Preset: text(doc, keyPreset)}
	var unit Amount
	for _, field := range []struct {
		key   string
		value *Amount
	}{{keyAdd, &c.Add}, {keySplit, &c.Split}, {keyMember, &c.Member}, {keyDivisor, &c.Divisor}, {keyUnit, &unit}} {
		given := text(doc, field.key)
		if given == "" && field.key == keyDivisor {
			continue
		}
		value, ok := ParseAmount(given)
		if !ok || value < 0 {
			return nil, fmt.Errorf("the graph attribute %s is %q; it must be a number, 0 or more", field.key, given)
		}
		*field.value = value
	}
	c.Unit = Unit(0).Fit(unit)
	if c.Unit.Amount(1) != unit {
		return nil, fmt.Errorf("the graph attribute %s is %q; it must be one of 1, 0.1 and so on to %s",
			keyUnit, text(doc, keyUnit), FinestUnit.Format(1))
	}
	return c, nil
}

func (c *Costs) attrs() formats.Attrs {
	attrs := formats.Attrs{{Key: keyPreset, Value: c.Preset}, {Key: keyWeights, Value: c.WeightKey}}
	attrs = slices.DeleteFunc(attrs, func(attr formats.Attr) bool { return attr.Value == "" })
	if c.Divisor != 0 {
		attrs = append(attrs, c.Divisor.attr(keyDivisor))
	}
	return append(attrs, c.Add.attr(keyAdd), c.Split.attr(keySplit), c.Member.attr(keyMember), c.Unit.Amount(1).attr(keyUnit))
}

// Solved is the function [Solved] for a search that counted in the unit of c.
func (c *Costs) Solved(problem Problem, found search.Result, budget *Amount) Result {
	r := Solved(problem, found, c.Budget(budget))
	r.Costs = c
	r.SetCost(c.Unit.Amount(found.Cost))
	r.boundFigure().set(new(c.Unit.Amount(found.Bound)))
	r.budgetFigure().set(budget)
	return r
}

// Budget returns the most units that are within a budget, or nil for nil.
func (c *Costs) Budget(budget *Amount) *int {
	if budget == nil {
		return nil
	}
	return new(c.Unit.Floor(*budget))
}
