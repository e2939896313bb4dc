package main

import (
	"testing"

	"example.com/cleave/filters/internal/scripttest"
)

func TestScripts(t *testing.T) { scripttest.Run(t) }

func BenchmarkAgainstReading(b *testing.B) {
	scripttest.AgainstReading(b, "ccgraph", "summary", "sets", "edges", "dot")
}
