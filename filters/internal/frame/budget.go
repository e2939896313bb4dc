package frame

import (
	"errors"
	"fmt"

	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// A Budget is the option -k.
type Budget struct {
	tool  *Tool
	value budgetValue
}

// A budgetValue is a whole number or, if decimals are allowed, any number.
type budgetValue struct {
	cli.Count
	decimals bool
	decimal  Decimal // given only if the value is not a Count
}

func (v *budgetValue) Set(typed string) error {
	v.decimal = Decimal{}
	err := v.Count.Set(typed)
	if err == nil || !v.decimals {
		return err
	}
	if err := v.decimal.Set(typed); err != nil {
		return err
	}
	if v.decimal.Or(0) > result.MaxUnits {
		return errors.New("it is too large")
	}
	v.Count = cli.Count(v.decimal.Or(0))
	if result.Amount(v.Count) == v.decimal.Or(0) {
		v.decimal = Decimal{}
	}
	return nil
}

// Budget adds the option -k. Its usage should call the value `N` or `K`.
func (t *Tool) Budget(usage string) *Budget {
	b := &Budget{tool: t}
	t.Flags().VarP(&b.value, "budget", "k", usage)
	return b
}

// DecimalBudget is [Tool.Budget] for a tool whose costs may be decimals.
func (t *Tool) DecimalBudget(usage string) *Budget {
	b := t.Budget(usage)
	b.value.decimals = true
	return b
}

// Given reports whether -k is on the command line.
func (b *Budget) Given() bool { return b.tool.Flags().Changed("budget") }

// Whole reports whether -k is a whole number, or absent.
func (b *Budget) Whole() bool { return !b.value.decimal.Given() }

// For returns the budget for solving problem on doc when each modification costs 1:
// that of the command line, rounded down, else the document's own if it poses the
// same problem at those costs, else nil.
func (b *Budget) For(doc *formats.Document, problem result.Problem) (*int, error) {
	if b.Given() {
		return new(int(b.value.Count)), nil
	}
	if !poses(doc, problem, nil) {
		return nil, nil
	}
	k, err := result.BudgetOf(doc)
	if k != nil && *k < 0 {
		return nil, negativeBudget(result.Amount(*k))
	}
	return k, err
}

// Under is [Budget.For] for any costs, and does not round.
func (b *Budget) Under(doc *formats.Document, problem result.Problem, costs *result.Costs) (*result.Amount, error) {
	if b.Given() {
		return new(b.value.decimal.Or(result.Amount(b.value.Count))), nil
	}
	if !poses(doc, problem, costs) {
		return nil, nil
	}
	claims, err := result.Claims(doc)
	k := claims.BudgetAmount()
	if k != nil && *k < 0 {
		return nil, negativeBudget(*k)
	}
	return k, err
}

// poses reports whether doc names the problem and records the costs. A budget means
// nothing at other costs than its own.
func poses(doc *formats.Document, problem result.Problem, costs *result.Costs) bool {
	recorded, err := result.CostsOf(doc)
	return err == nil && result.ProblemOf(doc) == problem && recorded.Same(costs)
}

func negativeBudget(k result.Amount) error {
	return fmt.Errorf("the graph attribute k is %s; a budget must be 0 or more", k)
}
