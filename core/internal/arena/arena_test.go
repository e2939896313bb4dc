package arena_test

import (
	"slices"
	"testing"

	"example.com/cleave/core/internal/arena"
)

func TestListsStayApart(t *testing.T) {
	var store arena.Arena
	var lists [][]int32
	for n := range 100 {
		lists = append(lists, store.Keep(slices.Repeat([]int32{int32(n)}, n)))
	}
	for n, list := range lists {
		if want := slices.Repeat([]int32{int32(n)}, n); !slices.Equal(list, want) {
			t.Fatalf("list %d is %v", n, list)
		}
		lists[n] = append(list, -1)
	}
}
