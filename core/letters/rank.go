package letters

// Rank orders n treatments, highest first, from the signs of their differences:
// above(u, v) reports that u is known to be higher than v. Treatments that
// nothing separates keep their order. Where the signs run in a circle, as those
// of rank tests can, the treatment with the fewest above it goes first.
// It takes O(n²) time.
func Rank(n int, above func(u, v int32) bool) []int32 {
	higher := make([]int, n) // how many unplaced treatments are above each
	for u := range int32(n) {
		for v := range int32(n) {
			if u != v && above(u, v) {
				higher[v]++
			}
		}
	}
	placed := make([]bool, n)
	order := make([]int32, 0, n)
	for range n {
		top := int32(-1)
		for v := range int32(n) {
			if !placed[v] && (top < 0 || higher[v] < higher[top]) {
				top = v
			}
		}
		placed[top] = true
		order = append(order, top)
		for v := range int32(n) {
			if !placed[v] && above(top, v) {
				higher[v]--
			}
		}
	}
	return order
}
