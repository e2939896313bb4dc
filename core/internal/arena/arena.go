// Package arena stores many short lists of vertices in a few blocks of memory,
// which spares the allocator and the garbage collector.
package arena

import "slices"

// Blocks double in length between these limits, unless one list needs more.
const shortestBlock, longestBlock = 32, 1 << 16

// An Arena hands out copies of lists. The zero value is ready for use.
type Arena struct{ block []int32 }

// Keep returns a copy of list. Appending to the copy never touches another.
func (a *Arena) Keep(list []int32) []int32 {
	if len(list) > cap(a.block)-len(a.block) {
		a.block = make([]int32, 0, max(len(list), shortestBlock, min(2*cap(a.block), longestBlock)))
	}
	a.block = append(a.block, list...)
	return slices.Clip(a.block[len(a.block)-len(list):])
}
