// Package unionfind keeps a partition of the integers below n as classes merge.
// It uses path halving (Tarjan and van Leeuwen, "Worst-Case Analysis of Set Union
// Algorithms", Journal of the ACM 31, 1984).
package unionfind

// A Forest gives each item's parent. A class is named by its least item.
type Forest []int32

// New returns n classes of one item each.
func New(n int) Forest {
	f := make(Forest, n)
	for i := range f {
		f[i] = int32(i)
	}
	return f
}

// Find returns the least item in the class of i.
func (f Forest) Find(i int32) int32 {
	for f[i] != i {
		f[i] = f[f[i]]
		i = f[i]
	}
	return i
}

// Union merges the classes of i and j.
func (f Forest) Union(i, j int32) {
	if f[i] != f[j] {
		i, j = f.Find(i), f.Find(j)
		f[max(i, j)] = min(i, j)
	}
}

// Classes lists the classes, each increasing, in the order of their least
// items. Only the items for which keep returns true are listed.
func (f Forest) Classes(keep func(i int32) bool) [][]int32 {
	slot := make([]int32, len(f)) // a class's size, and then its place in the list
	total := 0
	for i := range int32(len(f)) {
		if keep(i) {
			slot[f.Find(i)]++
			total++
		}
	}
	flat := make([]int32, total)
	var classes [][]int32
	for root, size := range slot {
		if size > 0 {
			slot[root] = int32(len(classes))
			classes = append(classes, flat[:0:size])
			flat = flat[size:]
		}
	}
	for i := range int32(len(f)) {
		if keep(i) {
			c := slot[f.Find(i)]
			classes[c] = append(classes[c], i)
		}
	}
	return classes
}
