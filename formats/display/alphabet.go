package display

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"unicode"
)

// An Alphabet lists the characters that serve as letters. The zero value is a
// to z, then A to Z.
type Alphabet struct{ runes []rune }

const latin = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// ParseAlphabet reads characters and ranges of them, as in "A-Z" or "xyz1-9".
func ParseAlphabet(text string) (Alphabet, error) {
	var a Alphabet
	seen := map[rune]bool{}
	for rest := []rune(text); len(rest) > 0; rest = rest[1:] {
		first := rest[0]
		if len(rest) > 2 && rest[1] == '-' {
			rest = rest[2:]
		}
		if first > rest[0] {
			return Alphabet{}, fmt.Errorf("the range %c-%c runs backwards", first, rest[0])
		}
		for r := first; r <= rest[0]; r++ {
			switch {
			case !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsSymbol(r) && !slices.Contains([]rune("*#†‡§¶"), r):
				return Alphabet{}, fmt.Errorf("%q cannot be a letter; give characters or ranges, as in A-Z", r)
			case seen[r]:
				return Alphabet{}, fmt.Errorf("%q occurs twice; give characters or ranges, as in A-Z", r)
			}
			seen[r] = true
			a.runes = append(a.runes, r)
		}
	}
	if a.runes == nil {
		return a, errors.New("give characters or ranges, as in A-Z")
	}
	return a, nil
}

// Spell returns n different letters. When the alphabet runs out it starts again
// with a number after each character: a1, b1 and so on, or 1.1 for a digit.
func (a Alphabet) Spell(n int) []string {
	runes := a.runes
	if runes == nil {
		runes = []rune(latin)
	}
	spelled := make([]string, n)
	for i := range spelled {
		r, round := runes[i%len(runes)], i/len(runes)
		spelled[i] = string(r)
		if round > 0 && unicode.IsDigit(r) {
			spelled[i] += "."
		}
		if round > 0 {
			spelled[i] += strconv.Itoa(round)
		}
	}
	return spelled
}
