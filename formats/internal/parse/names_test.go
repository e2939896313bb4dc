package parse

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

// Numbers move between the array and the hash table as both grow, and the array
// outlives a graph.
func TestNameTableAgreesWithAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var table nameTable
	for _, size := range []int{10, 1000, 10, 400_000, 10} {
		want := make(map[string]int32)
		for range size {
			name := []string{"", "", "", "", "0", "v"}[random.IntN(6)] +
				strconv.Itoa(random.IntN([]int{50, 5000, 1 << 23, 1 << 23, 1 << 31}[random.IntN(5)]))
			table.touch([][]byte{[]byte(name)})
			v, known := want[name]
			switch got := table.find([]byte(name), decimal(name)); {
			case known && got != v, !known && got >= 0:
				t.Fatalf("%q is vertex %d; known: %v, as %d", name, got, known, v)
			case !known:
				want[name] = table.add([]byte(name), decimal(name))
			}
		}
		names := table.take()
		for name, v := range want {
			if names.At(v) != name {
				t.Fatalf("vertex %d is %q, want %q", v, names.At(v), name)
			}
		}
	}
}
