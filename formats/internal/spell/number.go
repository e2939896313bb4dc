package spell

import (
	"cmp"
	"strings"
)

// A Numeral is a decimal number as C reads it, in its parts. Any may be empty.
type Numeral struct {
	Sign     string
	Whole    string // the digits before the point
	Fraction string // the point and the digits after it
	Exponent string // from the letter e on
}

// ParseNumeral splits s, and reports whether all of it is a finite decimal number.
func ParseNumeral(s string) (n Numeral, ok bool) {
	at := skipSign(s, 0)
	n.Sign = s[:at]
	n.Whole = s[at:skipDigits(s, at)]
	at += len(n.Whole)
	if at < len(s) && s[at] == '.' {
		n.Fraction = s[at:skipDigits(s, at+1)]
		at += len(n.Fraction)
	}
	if n.Whole == "" && len(n.Fraction) < 2 {
		return n, false
	}
	n.Exponent = s[at:]
	if n.Exponent == "" {
		return n, true
	}
	digits := skipSign(s, at+1)
	return n, s[at]|0x20 == 'e' && digits < len(s) && skipDigits(s, digits) == len(s)
}

func skipSign(s string, at int) int {
	if at < len(s) && (s[at] == '+' || s[at] == '-') {
		return at + 1
	}
	return at
}

func skipDigits(s string, at int) int {
	for at < len(s) && '0' <= s[at] && s[at] <= '9' {
		at++
	}
	return at
}

// IsInteger reports whether n has neither a point nor an exponent.
func (n Numeral) IsInteger() bool { return n.Fraction == "" && n.Exponent == "" }

// IsJSON reports whether JSON allows n as it is spelt.
func (n Numeral) IsJSON() bool {
	return n.Sign != "+" && n.Whole != "" && (n.Whole[0] != '0' || len(n.Whole) == 1) && n.Fraction != "."
}

// AppendJSON appends n as JSON spells it. No digit that counts is lost.
func (n Numeral) AppendJSON(buf []byte) []byte {
	if n.Sign == "-" {
		buf = append(buf, '-')
	}
	buf = append(buf, cmp.Or(strings.TrimLeft(n.Whole, "0"), "0")...)
	buf = append(buf, n.Fraction...)
	if n.Fraction == "." {
		buf = append(buf, '0')
	}
	return append(buf, n.Exponent...)
}

// IsNonFinite reports whether s is infinity or NaN as C, Java or Python spell them.
func IsNonFinite(s string) bool {
	s = s[skipSign(s, 0):]
	return strings.EqualFold(s, "inf") || strings.EqualFold(s, "infinity") || strings.EqualFold(s, "nan")
}
