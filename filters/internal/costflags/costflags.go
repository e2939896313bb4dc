// Package costflags holds the options that say what a modification costs, which
// cevs-solve and cover-check share.
package costflags

import (
	"cmp"
	"errors"
	"strings"
	"sync/atomic"

	"example.com/cleave/core/cevs"
	"example.com/cleave/core/cost"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// A preset names costs that were measured to find one kind of group.
type preset string

const (
	complexes   preset = "complexes"
	communities preset = "communities"
)

// Flags are the options.
type Flags struct {
	tool               *frame.Tool
	preset             preset
	weightKey          string
	noWeights          bool
	add, split, member frame.Decimal
	hinted             atomic.Bool
}

// Add adds the options to a tool.
func Add(tool *frame.Tool) *Flags {
	f := &Flags{tool: tool}
	flags := tool.Flags()
	cli.Choice(tool, &f.preset, "preset", "",
		"use the costs, and any weights, that suit groups of this `KIND`", communities, complexes)
	flags.StringVar(&f.weightKey, "weights", "", "deleting an edge costs its weight, or its attribute `KEY`")
	flags.Lookup("weights").NoOptDefVal = result.KeyWeight
	flags.BoolVar(&f.noWeights, "no-weights", false, "ignore the weights, even with a preset")
	flags.Var(&f.add, "add-cost", "each non-edge inside a cluster costs `A` (default 1)")
	flags.Var(&f.split, "split-cost", "each cluster of a vertex after its first costs `S` (default 1)")
	flags.Var(&f.member, "member-cost", "each member of each cluster costs `M` (default 0)")
	tool.Exclusive("weights", "no-weights")
	tool.UsesWeights(func() (string, bool) { return f.weightKey, f.weightKey != "" || f.preset != "" && !f.noWeights })
	tool.Check(func() error {
		if flags.Changed("weights") && f.weightKey == "" {
			return errors.New("--weights has an empty value; name an attribute, or leave out the =")
		}
		return nil
	})
	return f
}

// Given reports whether any option asks for other costs than 1 each.
func (f *Flags) Given() bool {
	return f.preset != "" || f.weightKey != "" || f.add.Given() || f.split.Given() || f.member.Given()
}

// PicksAdd reports whether the cost of an addition is left to the solver.
func (f *Flags) PicksAdd() bool { return f.preset == communities && !f.add.Given() }

// For returns the costs that the options ask for on doc, as a result records them
// and as a solver takes them. Both are nil if no option is [Flags.Given].
//
// The unit is the coarsest that counts every number exactly. A preset scales the
// weights, after which none would, so there only the three costs decide it.
func (f *Flags) For(job *frame.Job, doc *formats.Document) (*result.Costs, *cost.Model, error) {
	if !f.Given() {
		return nil, nil, nil
	}
	costs := f.withoutWeights()
	costs.WeightKey = f.keyFor(doc)
	weights, err := result.Weights(doc, costs.WeightKey)
	if fault, ok := errors.AsType[*formats.Error](err); ok {
		err = errors.New(fault.Reword(func(s formats.Setting) string { return "--weights=" + s.Value }))
	}
	if err != nil {
		return nil, nil, err
	}
	if f.preset != "" {
		costs.Divisor = meanSize(weights)
	} else {
		for _, weight := range weights {
			costs.Unit = costs.Unit.Fit(weight)
		}
	}
	model, err := costs.ModelWith(doc, weights)
	if err != nil {
		return nil, nil, err
	}
	if keys := costs.Clashes(doc); keys != nil && job.Format().KeepsAttributes() {
		job.Warnf("the result takes the place of the input's own %s; rename what you want to keep", strings.Join(keys, ", "))
	}
	f.warnOfRounding(job, costs, weights, model)
	return costs, model, nil
}

// withoutWeights returns the preset, or the usual costs, with the overrides.
func (f *Flags) withoutWeights() *result.Costs {
	base, unit := cost.Unit(), result.Unit(0)
	switch f.preset {
	case complexes:
		base, unit = cevs.Complexes(presetUnit.One()), presetUnit
	case communities:
		base, unit = cevs.Communities(presetUnit.One()), presetUnit
	}
	add := f.add.Or(unit.Amount(base.Add))
	split := f.split.Or(unit.Amount(base.Split))
	member := f.member.Or(unit.Amount(base.Member))
	unit = unit.Fit(add).Fit(split).Fit(member)
	rounded := func(a result.Amount) result.Amount { return unit.Amount(unit.Round(a)) }
	return &result.Costs{Add: rounded(add), Split: rounded(split), Member: rounded(member), Unit: unit, Preset: string(f.preset)}
}

// keyFor returns the attribute to take the weights of doc from, or "".
func (f *Flags) keyFor(doc *formats.Document) string {
	switch {
	case f.weightKey == result.KeyWeight:
		return cmp.Or(result.EdgeKey(doc, result.KeyWeight), result.KeyWeight) // Gephi writes Weight
	case f.weightKey == "" && f.preset != "" && !f.noWeights:
		return result.EdgeKey(doc, result.KeyWeight)
	}
	return f.weightKey
}

// warnOfRounding says so if a weight or a cost that is not 0 now counts as 0.
func (f *Flags) warnOfRounding(job *frame.Job, costs *result.Costs, weights []result.Amount, model *cost.Model) {
	unit := costs.Unit.Format(1)
	lost := 0
	for i, weight := range weights {
		if weight != 0 && model.Weights[i] == 0 {
			lost++
		}
	}
	say := job.Warnf
	if f.preset != "" {
		say = job.Verbosef // such a weight is a tiny part of the mean
	}
	if lost > 0 {
		say("costs are counted in units of %s, which rounds %s to 0", unit, formats.Count(lost, "weight"))
	}
	for _, given := range []*frame.Decimal{&f.add, &f.split, &f.member} {
		if value := given.Or(0); value != 0 && costs.Unit.Round(value) == 0 {
			job.Warnf("costs are counted in units of %s, which rounds the cost %s to 0", unit, value)
		}
	}
}

// Hint says, once in a run, how to use weights that the costs ignore.
func (f *Flags) Hint(job *frame.Job, costs *result.Costs) {
	if f.noWeights || costs != nil && costs.WeightKey != "" {
		return
	}
	key := result.EdgeKey(job.Doc, result.KeyWeight, "combined_score", "score", "value")
	if key == "" || !numeric(job.Doc, key) || f.hinted.Swap(true) {
		return
	}
	if strings.EqualFold(key, result.KeyWeight) {
		job.Warnf("the edges have weights, which are ignored; --weights or --preset uses them")
	} else {
		job.Warnf("the edges have a %s, which is ignored; --weights=%s uses it as their weight", key, key)
	}
}

// numeric reports whether the attribute key is a number on some edge.
func numeric(doc *formats.Document, key string) bool {
	for _, attrs := range doc.EdgeAttrs {
		attr, _ := attrs.Get(key)
		if _, ok := result.ParseAmount(attr.Value); ok {
			return true
		}
	}
	return false
}
