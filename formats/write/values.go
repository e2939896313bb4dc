package write

import (
	"math"
	"strconv"
	"strings"

	"example.com/cleave/formats"
)

// typed returns Int, Float or Bool and the bare value if attr is what its file
// declared it to be, and otherwise Text and the value as it came.
func typed(attr formats.Attr) (formats.Kind, string) {
	value := strings.TrimSpace(attr.Value)
	switch attr.Kind {
	case formats.Int, formats.Float:
		if _, err := strconv.ParseInt(value, 10, 64); err == nil {
			return attr.Kind, value
		}
		if _, err := strconv.ParseFloat(value, 64); err == nil && !strings.ContainsAny(value, "xX_") {
			return formats.Float, value
		}
	case formats.Bool:
		if value = strings.ToLower(value); value == "true" || value == "false" {
			return formats.Bool, value
		}
	}
	return formats.Text, attr.Value
}

// respell spells a number such as +007 or .5 as JSON wants it, if it is finite.
func respell(number string) (_ string, finite bool) {
	if n, err := strconv.ParseInt(number, 10, 64); err == nil {
		return strconv.FormatInt(n, 10), true
	}
	x, _ := strconv.ParseFloat(number, 64)
	return strconv.FormatFloat(x, 'g', -1, 64), !math.IsInf(x, 0) && !math.IsNaN(x)
}

// isPlain reports whether s is printable ASCII with none of the special bytes.
func isPlain(s, special string) bool {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || (c < '0' || c > '9') && strings.IndexByte(special, c) >= 0 {
			return false
		}
	}
	return true
}
