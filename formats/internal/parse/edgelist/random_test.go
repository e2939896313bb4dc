package edgelist_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// randomList returns an edge list in a random style, with its numbers of vertices and edges.
func randomList(random *rand.Rand) (text string, n, m int) {
	sep := pick(random, " ", "\t", ",", ";", ", ")
	naming := pick(random, "%d", "%d", "v%d", "%c", `"Al %d"`, "AT1G0%d.1", "10.0.0.%d", "x-%d", "http://a.example/%d")
	if sep != " " && random.IntN(6) == 0 {
		naming = pick(random, "Al B%d", "Dr. O'Neil (%d)", "A tale of two or three cities %d")
	}
	first := random.IntN(2)
	if naming == "%c" {
		first = pick(random, int('a'), int('A'))
	}
	extras := pick(random, nil, nil, []string{"1"}, []string{"1", "2", "3"}, []string{"1", "-1"}, []string{"0.5", "2"},
		[]string{"red", "blue"}, []string{"1" + sep + "1600000000", "2" + sep + "1700000000"},
		[]string{"2020-01-02", "2021-03-04"})
	var rows []string
	used := make(map[int]bool)
	order := 2 + random.IntN(pick(random, 5, 24))
	density := 0.1 + 0.9*random.Float64()
	for u := range order {
		for v := u + 1; v < order; v++ {
			if random.Float64() < density || len(rows) == 0 {
				row := fmt.Sprintf(naming+sep+naming, first+u, first+v)
				used[u], used[v] = true, true
				if extras != nil {
					row += sep + pick(random, extras...)
				}
				rows = append(rows, row)
			}
		}
	}
	if random.IntN(2) == 0 {
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	}
	return strings.Join(rows, "\n") + "\n", len(used), len(rows)
}

// The checks that refuse other formats must leave real edge lists alone, and in
// silence unless they are tiny.
func TestRandomListsAreRead(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 1500 {
		text, n, m := randomList(random)
		out := readtest.Read(strings.NewReader(text), read.Options{})
		if out.Err != nil || out.Docs[0].Graph.Order() != n || out.Docs[0].Graph.Size() != m || out.Warnings != nil && m > 3 {
			t.Fatalf("read as %s, %v, %q:\n%s", readtest.Show(out.Docs...), out.Err, out.Warnings, text)
		}
	}
}

// Whatever small table is given, reading it must not panic, and the settings that
// the messages suggest must work.
func TestRandomTables(t *testing.T) {
	cells := []string{
		"", "", "0", "0", "1", "1", "2", "3", "a", "b", "c", "pp", "0.5", "2.0", "NA", `"a"`, `""`, "from", "to", "id", "name",
		"v1", "v2", "V1", "1999", "2021-03-01", "x y", "{}", "a (pp) b", "---", "TRUE", "#",
	}
	options := []read.Options{{}, {}, {}, {}, header, noHeader, sure, sif, adjacency, matrix, withEnds("2", "3"),
		withEnds("a", "1")}
	random := rand.New(rand.NewPCG(2, 2))
	for range 2000 {
		sep := pick(random, " ", "\t", ",", "|")
		few := make([]string, 2+random.IntN(8))
		for i := range few {
			few[i] = pick(random, cells...)
		}
		width := 1 + random.IntN(5)
		var text string
		for range 1 + random.IntN(7) {
			row := make([]string, pick(random, width, width, width, width, width+1, 1))
			for i := range row {
				row[i] = pick(random, few...)
			}
			text += strings.Join(row, sep) + "\n"
		}
		readtest.TrySuggestions(t, text, pick(random, options...))
	}
}
