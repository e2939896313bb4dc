package formats

import "strconv"

// Count spells a number of things for a message: "1 set", "2 sets", "3 vertices".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case noun == "vertex":
		noun = "vertices"
	default:
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
