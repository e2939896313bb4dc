package bitset

import (
	"slices"
	"testing"
)

func TestAcrossWords(t *testing.T) {
	var m Matrix
	m.Reset(130, 130)
	for _, j := range []int{1, 63, 64, 129} {
		m.Link(0, j)
	}
	some, low, both := m.Row(0), m.Row(2), m.Row(3)
	low.Fill(65)
	if got := slices.Collect(some.Among(low)); !slices.Equal(got, []int{1, 63, 64}) || some.Common(low) != 3 {
		t.Errorf("the intersection is %v", got)
	}
	both.AndNot(some, low)
	if both.First() != 129 || !both.Within(some) || some.Within(low) {
		t.Errorf("the difference is %v", slices.Collect(both.All()))
	}
	both.Or(some, low)
	if both.Count() != 66 || !m.Row(129).Has(0) {
		t.Errorf("the union has %d members", both.Count())
	}
}
