package graphtest

import "runtime/metrics"

// GoroutinesCreated returns how many goroutines the process has started so far.
func GoroutinesCreated() uint64 {
	sample := []metrics.Sample{{Name: "/sched/goroutines-created:goroutines"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
