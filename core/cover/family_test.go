package cover_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cover"
	_ "example.com/cleave/core/internal/graphtest" // seeds the property tests
)

func TestSortIsLexicographic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := cover.Family(rapid.SliceOf(rapid.SliceOfDistinct(rapid.Int32Range(0, 5), rapid.ID)).Draw(t, "sets"))
		f = slices.Repeat(f, rapid.SampledFrom([]int{1, 1000}).Draw(t, "copies"))
		for i := range f {
			f[i] = slices.Clone(f[i])
		}
		var want cover.Family
		for _, set := range f {
			want = append(want, slices.Sorted(slices.Values(set)))
		}
		slices.SortFunc(want, slices.Compare)
		f.Sort()
		if !slices.EqualFunc(f, want, slices.Equal) {
			t.Fatalf("got %v, want %v", f, want)
		}
	})
}

func ExampleFamily_Memberships() {
	f := cover.Family{{0, 1, 2}, {2, 3}}
	fmt.Println(f.Weight(), f.Memberships(5))
	// Output: 5 [[0] [0] [0 1] [1] []]
}
