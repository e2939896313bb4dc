// Package sorted works on increasing lists, such as a vertex's neighbours.
package sorted

import "slices"

// Includes reports whether have holds every item of want. Where have is much the
// longer, it takes O(log n) time for each item.
func Includes(have, want []int32) bool {
	bisect := len(have) > searchRatio*len(want)
	for _, item := range want {
		if bisect {
			skip, _ := slices.BinarySearch(have, item)
			have = have[skip:]
		}
		for len(have) > 0 && have[0] < item {
			have = have[1:]
		}
		if len(have) == 0 || have[0] != item {
			return false
		}
	}
	return true
}
