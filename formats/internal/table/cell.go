package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/cleave/formats/internal/parse"
)

// Number returns the value of a cell that is a finite number, with a decimal
// point or a decimal comma, and whether it is one.
func Number(cell string) (float64, bool) {
	// This keeps out the infinities and the hexadecimals of ParseFloat.
	if cell == "" || strings.TrimLeft(cell, "0123456789.,+-−eE") != "" {
		return 0, false
	}
	cell = strings.ReplaceAll(strings.ReplaceAll(cell, ",", "."), "−", "-")
	x, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		return 0, false
	}
	return x, true
}

// IsNumber reports whether [Number] takes a cell.
func IsNumber(cell string) bool {
	if IsNatural(cell) {
		return true
	}
	_, ok := Number(cell)
	return ok
}

// IsNatural reports whether a cell is at most 18 digits and nothing else.
func IsNatural(cell string) bool {
	_, ok := parse.Natural(cell)
	return ok
}

// IsFraction reports whether a cell is a number with a decimal point.
func IsFraction(cell string) bool { return strings.Contains(cell, ".") && IsNumber(cell) }

// Whole returns the digits of a whole number that is written as a float, such as
// the 2 of 2.0, and whether the cell is one. It returns other cells as they are.
func Whole[T string | []byte](cell T) (T, bool) {
	end := len(cell)
	for end > 0 && cell[end-1] == '0' {
		end--
	}
	if end == len(cell) || end == 0 || cell[end-1] != '.' {
		return cell, false
	}
	if _, ok := parse.Natural(cell[:end-1]); !ok {
		return cell, false
	}
	return cell[:end-1], true
}

// IsMissing reports whether a cell is empty, or one of the marks that programs
// and people write where there is no value.
func IsMissing(cell string) bool {
	if len(cell) > len("#null!") {
		return false
	}
	switch strings.ToLower(cell) {
	case "", "na", "nan", "<na>", "nat", "n/a", "#n/a", "#null!", "null", "none", `\n`, "-", "--", "–", "—", ".":
		return true
	}
	return false
}

// Truth returns the value of a cell that says true or false, and whether it does.
func Truth(cell string) (value, ok bool) {
	switch strings.ToLower(cell) {
	case "true", "yes", "wahr", "vrai":
		return true, true
	case "false", "no", "falsch", "faux":
		return false, true
	}
	return false, false
}

// IsDate reports whether a cell begins with a date in digits, in any of the usual
// orders, or is a time of day.
func IsDate(cell string) bool {
	if cell == "" || !parse.IsDigit(int(cell[0])) {
		return false
	}
	const longest = len("2006-01-02")
	pattern := []byte(cell[:min(len(cell), longest+1)])
	for i, c := range pattern {
		switch {
		case parse.IsDigit(int(c)):
			pattern[i] = '9'
		case c == 'T':
			pattern[i] = ' '
		}
	}
	start, _, _ := strings.Cut(string(pattern), " ")
	return slices.Contains([]string{
		"9999-99-99", "9999/99/99", "9999/9/9", "9999/9/99", "9999/99/9", "9999.99.99", "99-99-9999",
		"99/99/9999", "9/99/9999", "99/9/9999", "9/9/9999", "99/99/99", "9/99/99", "99/9/99", "9/9/99",
		"99.99.9999", "9.99.9999", "99.9.9999", "9.9.9999", "99:99:99", "9:99:99",
	}, start)
}

// Plain reduces a heading to its letters and digits, in lower case.
func Plain(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

// Words cuts a heading at punctuation, at capitals within it and around digits,
// and returns the parts in lower case: gene, 1 and id for "Gene1ID".
func Words(heading string) []string {
	var words []string
	var word []rune
	flush := func() {
		if len(word) > 0 {
			words = append(words, strings.ToLower(string(word)))
		}
		word = word[:0]
	}
	for _, r := range heading {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			flush()
			continue
		}
		if len(word) > 0 {
			last := word[len(word)-1]
			if unicode.IsDigit(last) != unicode.IsDigit(r) || unicode.IsLower(last) && unicode.IsUpper(r) {
				flush()
			}
		}
		word = append(word, r)
	}
	flush()
	return words
}
