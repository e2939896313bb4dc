// Package rng is the random source of the local searches: SplitMix64, which is
// small enough to inline in their inner loops and the same on every platform
// (Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators",
// OOPSLA 2014).
package rng

// A Source is a stream of random numbers, fixed by its seed.
type Source struct{ state uint64 }

// New returns the source for one of the independent streams of a seed.
func New(seed, stream uint64) Source { return Source{Mix(Mix(seed) + stream)} }

// Mix scrambles x; it is a bijection, and serves as a hash of small integers.
func Mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Uint64 returns 64 random bits.
func (s *Source) Uint64() uint64 {
	s.state += 0x9e3779b97f4a7c15
	return Mix(s.state)
}

// Intn returns a number in [0, n), for 0 < n < 2³².
func (s *Source) Intn(n int) int { return int((s.Uint64() >> 32) * uint64(n) >> 32) }

// Float64 returns a number in [0, 1).
func (s *Source) Float64() float64 { return float64(s.Uint64()>>11) / (1 << 53) }

// Shuffle puts items in random order.
func Shuffle[T any](s *Source, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := s.Intn(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}
