package result

import (
	"math"
	"strconv"
	"strings"

	"example.com/cleave/formats"
)

// An Amount is a cost that may be a decimal. A cost is a whole number of some
// [Unit], and at most [MaxUnits] of them, so it has at most 15 significant digits.
// No two such decimals share a float64. Amounts therefore compare and print
// exactly; arithmetic is done in units.
type Amount float64

// MaxUnits is the largest cost, counted in its unit.
const MaxUnits = 1_000_000_000_000_000

// ParseAmount reads a finite decimal number, which may have an exponent.
func ParseAmount(text string) (_ Amount, ok bool) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || math.IsInf(x, 0) || math.IsNaN(x) || strings.ContainsAny(text, "xX_") {
		return 0, false
	}
	if x == 0 {
		return 0, true // and not -0
	}
	return Amount(x), true
}

// String spells a with no trailing zeros, and with an exponent only if it is far
// outside the range of costs.
func (a Amount) String() string {
	if size := math.Abs(float64(a)); size > 1e21 || 0 < size && size < 1e-9 {
		return strconv.FormatFloat(float64(a), 'e', -1, 64)
	}
	return strconv.FormatFloat(float64(a), 'f', -1, 64)
}

// whole returns a as an int, or nil if it is none.
func (a Amount) whole() *int {
	if x := float64(a); x != math.Trunc(x) || math.Abs(x) > MaxUnits {
		return nil
	}
	return new(int(a))
}

func (a Amount) attr(key string) formats.Attr {
	if a.whole() != nil {
		return formats.Attr{Key: key, Value: a.String(), Kind: formats.Int}
	}
	return formats.Attr{Key: key, Value: a.String(), Kind: formats.Float}
}

// A Unit is the step in which costs are counted, as a number of decimal places.
// The zero value is the unit 1.
type Unit uint8

// FinestUnit is a millionth.
const FinestUnit Unit = 6

// One returns the number of units in 1.
func (u Unit) One() int { return int(math.Pow10(int(u))) }

// Amount returns what so many units are worth.
func (u Unit) Amount(units int) Amount { return Amount(float64(units) / math.Pow10(int(u))) }

// Format spells what so many units are worth.
func (u Unit) Format(units int) string {
	if u == 0 {
		return strconv.Itoa(units)
	}
	return u.Amount(units).String()
}

// Round returns the number of units nearest to a; a half goes away from zero.
// Past MaxUnits it returns one more than that, with the sign of a.
func (u Unit) Round(a Amount) int {
	units := math.Round(float64(a) * math.Pow10(int(u)))
	return int(max(-MaxUnits-1, min(units, MaxUnits+1)))
}

// Floor returns the most units that are worth no more than a. Its limits are
// those of [Unit.Round].
func (u Unit) Floor(a Amount) int {
	units := u.Round(a)
	if u.Amount(units) > a {
		return units - 1
	}
	return units
}

// Fit returns u or the first finer unit that counts a exactly, or else FinestUnit.
func (u Unit) Fit(a Amount) Unit {
	for u < FinestUnit && a != Amount(math.Trunc(float64(a))) && u.Amount(u.Round(a)) != a {
		u++
	}
	return u
}

// A figure is a field of a Result that is an int if it is whole.
type figure struct {
	whole   **int
	decimal **Amount
}

func (f figure) get() *Amount {
	if *f.whole != nil {
		return new(Amount(**f.whole))
	}
	return *f.decimal
}

func (f figure) set(a *Amount) {
	*f.whole, *f.decimal = nil, nil
	switch {
	case a == nil:
	case a.whole() != nil:
		*f.whole = a.whole()
	default:
		*f.decimal = new(*a)
	}
}

func (r *Result) costFigure() figure   { return figure{&r.Cost, &r.decimalCost} }
func (r *Result) boundFigure() figure  { return figure{&r.LowerBound, &r.decimalBound} }
func (r *Result) budgetFigure() figure { return figure{&r.Budget, &r.decimalBudget} }

// CostAmount returns the cost, whole or not, or nil if there is none.
func (r Result) CostAmount() *Amount { return r.costFigure().get() }

// LowerBoundAmount returns the lower bound, whole or not, or nil if there is none.
func (r Result) LowerBoundAmount() *Amount { return r.boundFigure().get() }

// BudgetAmount returns the budget, whole or not, or nil if there is none.
func (r Result) BudgetAmount() *Amount { return r.budgetFigure().get() }

// SetCost sets the cost, whole or not.
func (r *Result) SetCost(cost Amount) { r.costFigure().set(&cost) }
