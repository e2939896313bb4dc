package frame

import (
	"fmt"

	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// A Budget is the option -k.
type Budget struct {
	tool  *Tool
	value cli.Count
}

// Budget adds the option -k. Its usage should call the value `N` or `K`.
func (t *Tool) Budget(usage string) *Budget {
	b := &Budget{tool: t}
	t.Flags().VarP(&b.value, "budget", "k", usage)
	return b
}

// Given reports whether -k is on the command line.
func (b *Budget) Given() bool { return b.tool.Flags().Changed("budget") }

// For returns the budget for solving problem on doc: that of the command line,
// else the document's own if it poses the same problem, else nil.
func (b *Budget) For(doc *formats.Document, problem result.Problem) (*int, error) {
	if b.Given() {
		return new(int(b.value)), nil
	}
	if result.ProblemOf(doc) != problem {
		return nil, nil
	}
	k, err := result.BudgetOf(doc)
	if k != nil && *k < 0 {
		return nil, fmt.Errorf("the graph attribute k is %d; a budget must be 0 or more", *k)
	}
	return k, err
}
