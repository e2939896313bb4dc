package comparisons

import (
	"math"
	"strings"

	"example.com/cleave/formats"
)

// An outcome is what a table says of a pair.
type outcome uint8

const (
	absent outcome = iota
	notAvailable
	alike
	differs
)

func outcomeOf(differ bool) outcome {
	if differ {
		return differs
	}
	return alike
}

// A judge turns the cells of one column or matrix into outcomes.
type judge struct {
	alpha float64
	// slack is half a unit in the last place to which numbers are printed.
	slack float64
	// bits says that 1 stands for a pair that differs, and 0 for one that does not.
	bits bool
}

func newJudge(alpha float64, cells []string) judge {
	places := 0
	for _, cell := range cells {
		cell = unstarred(cell)
		if i := strings.IndexAny(cell, ".,"); i >= 0 && !strings.ContainsAny(cell, "eE") {
			places = max(places, len(cell)-i-1)
		}
	}
	if places == 0 {
		return judge{alpha: alpha}
	}
	return judge{alpha: alpha, slack: 0.4999 * math.Pow10(-places)}
}

// decide says whether the pair of a cell differs, and whether the number is so
// near alpha that its rounding may have decided that.
func (j judge) decide(cell string) (o outcome, rounded bool, err *formats.Error) {
	if isNA(cell) {
		return notAvailable, false, nil
	}
	if differ, ok := parseVerdict(cell); ok {
		return outcomeOf(differ), false, nil
	}
	if j.bits && isBit(cell) {
		return outcomeOf(whole(cell) == "1"), false, nil
	}
	p, ok := parseP(cell)
	switch {
	case !ok:
		return absent, false, formats.Errorf(0, "%q is not a p-value; correct it", cell)
	case p.lo < 0 || p.hi > 1 || p.lo > p.hi:
		return absent, false, formats.Errorf(0, "the p-value %s is outside 0..1; correct it", cell)
	case p.lo < j.alpha && j.alpha <= p.hi:
		return absent, false, formats.Errorf(0, "%q does not settle whether p < %v; save the table with exact p-values",
			cell, j.alpha)
	}
	near := p.lo == p.hi && math.Abs(p.lo-j.alpha) < j.slack && (p.lo == j.alpha || !strings.ContainsAny(cell, "eE"))
	if near && j.alpha == DefaultAlpha && strings.HasSuffix(cell, "*") { // the star was given before rounding
		return differs, false, nil
	}
	return outcomeOf(p.hi < j.alpha), near, nil
}
