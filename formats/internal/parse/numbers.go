package parse

import (
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
)

// KindOf returns the kind of a value in a format without types. A number is
// what JSON would take for one, so that 007 stays text. So does an integer of more
// than 18 digits, which is more likely a code than a quantity.
func KindOf(value string) formats.Kind {
	n, ok := spell.ParseNumeral(value)
	switch {
	case !ok || !n.IsJSON() || n.IsInteger() && len(n.Whole) > 18:
		return formats.Text
	case n.IsInteger():
		return formats.Int
	}
	return formats.Float
}

// Untyped returns an attribute whose kind is detected from its value.
func Untyped(key, value string) formats.Attr {
	return formats.Attr{Key: key, Value: value, Kind: KindOf(value)}
}

// NumberKind returns the kind of a value at a place where a format has numbers.
// They are those of C, such as +3, 007, .5, 1., 1.E-05, inf and nan. Anything
// else is text.
func NumberKind(value string) formats.Kind {
	n, ok := spell.ParseNumeral(value)
	switch {
	case ok && n.IsInteger():
		return formats.Int
	case ok || spell.IsNonFinite(value):
		return formats.Float
	}
	return formats.Text
}

// Number returns an attribute of the kind that [NumberKind] gives. Fortran's
// exponent, as in 1.5D+00, is spelt with an E.
func Number(key, value string) formats.Attr {
	if i := strings.IndexAny(value, "dD"); i > 0 && strings.Contains(value[:i], ".") {
		if respelt := value[:i] + "E" + value[i+1:]; NumberKind(respelt) == formats.Float {
			value = respelt
		}
	}
	return formats.Attr{Key: key, Value: value, Kind: NumberKind(value)}
}
