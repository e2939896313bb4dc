// Package parallel spreads a loop over the processor's cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Threads returns the number of threads that a request stands for: all cores
// for zero or less, and never more than there are.
func Threads(requested int) int {
	if cores := runtime.GOMAXPROCS(0); requested <= 0 || requested > cores {
		return cores
	}
	return requested
}

// Each calls do for every i in [0, n) and waits. Calls that have the same
// worker, a number below Threads(threads), never overlap, so it may index
// scratch space.
func Each(n, threads int, do func(worker, i int)) {
	if n <= 1 || Threads(threads) == 1 {
		for i := range n {
			do(0, i)
		}
		return
	}
	var next atomic.Int64
	var running sync.WaitGroup
	for worker := range min(Threads(threads), n) {
		running.Go(func() {
			for {
				i := int(next.Add(1)) - 1
				if i >= n {
					return
				}
				do(worker, i)
			}
		})
	}
	running.Wait()
}

// Ranges is Each for cheap iterations: it calls do on consecutive ranges
// [lo, hi) that make up [0, n). The ranges do not depend on threads.
func Ranges(n, threads int, do func(worker, lo, hi int)) {
	Each((n+Grain-1)/Grain, threads, func(worker, i int) {
		do(worker, i*Grain, min(n, (i+1)*Grain))
	})
}
