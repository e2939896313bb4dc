package edgelist_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

// namings spell the vertex v.
var namings = map[string]func(v int) string{
	"words": func(v int) string {
		return strings.Fields("Ada Bram Cleo Dov Esme Finn Gus Hana Ivo Jo Kit Lev Mia Ned Oz")[v]
	},
	"genes": func(v int) string { return fmt.Sprintf("%cKT%d", 'A'+v%7, 3*v+1) },
	"small": strconv.Itoa,
	"large": func(v int) string { return strconv.Itoa(1148 + 37*v + v*v%11) },
}

// fill returns a table of a random graph, and the same graph as a bare list.
// The legend of the row's placeholders is in testdata/layouts.txt.
func fill(header, row string, name func(int) string) (text, bare string) {
	random := rand.New(rand.NewPCG(3, 3))
	text = header + "\n"
	bare = "# edge list, no header\n"
	i := 0
	for u := range 15 {
		for v := u + 1; v < 15; v++ {
			if random.IntN(3) > 0 {
				continue
			}
			text += strings.NewReplacer(
				"{a}", name(u), "{b}", name(v), "{A}", fmt.Sprint("ENSP0", u), "{B}", fmt.Sprint("ENSP0", v),
				"{ca}", "C"+"xyz"[u%3:u%3+1], "{cb}", "C"+"xyz"[v%3:v%3+1],
				"{i}", fmt.Sprint(i), "{n}", fmt.Sprint(i+1), "{filtered}", fmt.Sprint(3*i+random.IntN(3)), "{joined}",
				fmt.Sprint(i%20),
				"{w}", fmt.Sprint(1+random.IntN(9)), "{f}", fmt.Sprintf("%.3f", 0.01+random.Float64()),
				"{year}", fmt.Sprint(1990+random.IntN(20)), "{date}", fmt.Sprintf("2021-03-%02d", 1+i%28),
				"{tick}", fmt.Sprint(31220+20*(i/2)), "{unix}", fmt.Sprint(1600000000+997*i+random.IntN(900)),
				"{verb}", pick(random, "likes", "hates", "knows"), "{kind}", pick(random, "Alpha", "Beta", "Gamma"),
			).Replace(row) + "\n"
			bare += name(u) + " " + name(v) + "\n"
			i++
		}
	}
	return text, bare
}

// Each layout must give the same graph, however its vertices are named.
func TestLayouts(t *testing.T) {
	data, err := os.ReadFile("testdata/layouts.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		parts := strings.Split(strings.ReplaceAll(strings.TrimSpace(line), `\t`, "\t"), " ~ ")
		if len(parts) != 3 {
			continue
		}
		for naming, name := range namings {
			text, bare := fill(parts[1], parts[2], name)
			out := readtest.Read(strings.NewReader(text), read.Options{})
			want := readtest.Shape(readtest.Read(strings.NewReader(bare), read.Options{}).Docs[0])
			switch {
			case out.Err != nil || !slices.Equal(readtest.Shape(out.Docs[0]), want):
				t.Errorf("%q with %s is not read right: %v, %q", parts[1:], naming, out.Err, out.Warnings)
			case parts[0] == "silent" && out.Warnings != nil, parts[0] == "warns" && out.Warnings == nil:
				t.Errorf("%q with %s should be %s: %q", parts[1:], naming, parts[0], out.Warnings)
			}
			readtest.TrySuggestions(t, text, read.Options{})
		}
	}
}
