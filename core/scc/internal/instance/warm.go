package instance

import "runtime"

// Batch is how many roots or cliques to warm at a time.
const Batch = 32

// cached is the number of edges up to which an instance fits in the cache.
const cached = 1 << 17

// Warm draws into the cache the neighbours above each vertex in some lists, and
// their entries in a table by edge. On a large graph nearly all the time goes
// in waiting for those, and here many waits overlap.
func Warm[T comparable](in *Instance, lists [][]int32, byEdge []T) {
	if in.Size() < cached {
		return
	}
	var zero T
	sum := 0
	for _, list := range lists {
		for _, v := range list {
			_, first := in.Above(v)
			sum += first + in.Degree(v)
		}
	}
	for _, list := range lists {
		for _, v := range list {
			if above, first := in.Above(v); len(above) > 0 {
				if sum += int(above[0]); byEdge[first] == zero {
					sum++
				}
			}
		}
	}
	runtime.KeepAlive(sum)
}

// WarmAround is Warm for the neighbours of a batch of vertices, if v begins one:
// all their neighbours, or only those above.
func WarmAround[T comparable](in *Instance, v int32, all bool, byEdge []T) {
	if v%Batch != 0 || in.Size() < cached {
		return
	}
	var lists [Batch][]int32
	for i := range min(Batch, int32(in.Order())-v) {
		if lists[i], _ = in.Above(v + i); all {
			lists[i] = in.Neighbors(v + i)
		}
	}
	Warm(in, lists[:], byEdge)
}
