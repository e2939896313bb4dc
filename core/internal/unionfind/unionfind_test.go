package unionfind

import (
	"fmt"
	"testing"
)

func TestClasses(t *testing.T) {
	f := New(7)
	f.Union(5, 3)
	f.Union(6, 0)
	f.Union(1, 5)
	if got := fmt.Sprint(f.Classes(func(i int32) bool { return i != 2 }), f.Find(3)); got != "[[0 6] [1 3 5] [4]] 1" {
		t.Errorf("got %s", got)
	}
}
