package write

import (
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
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
		if _, finite := spell.ParseNumeral(value); finite || spell.IsNonFinite(value) {
			return formats.Float, value
		}
	case formats.Bool:
		value = strings.ToLower(value)
		if value == "true" || value == "false" {
			return formats.Bool, value
		}
	}
	return formats.Text, attr.Value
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
