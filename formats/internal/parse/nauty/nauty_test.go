package nauty_test

import (
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

var cases = []readtest.Case{
	{Name: "graph6", In: "DQc\n", Want: "0-2 0-4 1-3 3-4"},
	{Name: "no line end", In: "Bw", Want: "0-1 0-2 1-2"},
	{Name: "stream", In: "?\n@\nA?\n\nA_\n", Want: " | 0 | 0 1 | 0-1"},
	{Name: "header", In: ">>graph6<<A_\n>>graph6<<A_\n", Want: "0-1 | 0-1"},
	{Name: "header alone", In: ">>graph6<<", Want: ""},
	{Name: "sparse6", In: ">>sparse6<<:Fa@x^\n", Want: "3 4 0-1 0-2 1-2 5-6"},
	{Name: "sparse6 with a loop", In: ":AF\n", Want: "0 1", Warn: "1 loop"},
	{Name: "digraph6", In: "&DI?AO?\n", Want: "0-2 0-4 1-3 3-4", Warn: "direction of 4 edges"},
	{Name: "mixed", In: "A_\n:An\n", Want: "0-1 | 0-1"},

	{Name: "truncated", In: "DQc\nDQc\nDQc\nDQ", Err: "line 4: the graph6 or sparse6 line ends early"},
	{Name: "only line truncated", In: "~?@?" + strings.Repeat("?", 100), Err: "ends early"},
	{Name: "too long", In: ">>graph6<<DQcc\n", Err: "too long for a graph of 5 vertices"},
	{Name: "bad character", In: ">>graph6<<D1c\n", Err: `"1" is not a graph6`},
	{Name: "more on the line", In: ">>graph6<<DQc 17\n", Err: `" 17" follows`},
	{Name: "incremental", In: ":An\n;n\n", Err: "line 2: incremental sparse6"},
	{Name: "huge order", In: ":~~~~~~~~\n", Err: "Options.MaxVertices"},
}

func TestRead(t *testing.T) { readtest.Run(t, cases) }

func FuzzGraph6(f *testing.F) { readtest.Fuzz(f, read.Graph6, cases) }
