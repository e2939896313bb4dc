package readtest

import (
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats"
)

// reserved reports whether some format needs a key for itself, and so renames
// or replaces an attribute that has it.
func reserved(key string) bool {
	return slices.Contains([]string{"id", "name", "source", "target", "sets", "charset"}, strings.TrimLeft(key, "_"))
}

// canonical spells a number in one way, since JSON cannot hold +1 or .5.
func canonical(a formats.Attr) string {
	if x, err := strconv.ParseFloat(a.Value, 64); err == nil {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return a.Value
}
