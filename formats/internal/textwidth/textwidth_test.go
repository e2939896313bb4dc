package textwidth

import "testing"

func TestString(t *testing.T) {
	for s, want := range map[string]int{"": 0, "oat": 3, "é": 1, "e\u0301": 1, "小麦": 4, "ａ": 2, "a\u200db": 2} {
		if got := String(s); got != want {
			t.Errorf("%+q is %d wide, want %d", s, got, want)
		}
	}
}
