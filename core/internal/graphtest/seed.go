package graphtest

import "flag"

// Property tests that draw graphs are the same on every run, unless -rapid.seed
// is given; 0 picks a seed at random.
func init() {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
}
