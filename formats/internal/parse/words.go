package parse

import (
	"bytes"
	"strings"

	"example.com/cleave/formats"
)

// IsSpace reports whether c is ASCII white space.
func IsSpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }

// IsDigit reports whether c is a decimal digit.
func IsDigit(c int) bool { return '0' <= c && c <= '9' }

// Word splits off the first blank-separated word of a line.
func Word(line []byte) (word, rest []byte) {
	begin := 0
	for begin < len(line) && IsSpace(line[begin]) {
		begin++
	}
	end := begin
	for end < len(line) && !IsSpace(line[end]) {
		end++
	}
	return line[begin:end], line[end:]
}

// Is reports whether word is the keyword, in any letter case.
func Is(word []byte, keyword string) bool {
	return len(word) == len(keyword) && bytes.EqualFold(word, []byte(keyword))
}

// Natural returns the value of a word of at most 18 digits, and whether it is one.
func Natural[T string | []byte](word T) (int64, bool) {
	var value int64
	for i := range len(word) {
		if !IsDigit(int(word[i])) {
			return 0, false
		}
		value = 10*value + int64(word[i]-'0')
	}
	return value, 0 < len(word) && len(word) <= 18
}

// KindOf returns the kind of a value in a format without types. A number is
// what JSON would take for one, so that 007 stays text.
func KindOf(value string) formats.Kind {
	s := strings.TrimPrefix(value, "-")
	digits := func() int {
		before := len(s)
		for s != "" && IsDigit(int(s[0])) {
			s = s[1:]
		}
		return before - len(s)
	}
	skip := func(chars string) bool {
		found := s != "" && strings.IndexByte(chars, s[0]) >= 0
		if found {
			s = s[1:]
		}
		return found
	}
	zero := strings.HasPrefix(s, "0")
	whole := digits()
	switch {
	case whole == 0, zero && whole > 1, s == "" && whole > 18:
		return formats.Text
	case s == "":
		return formats.Int
	case skip(".") && digits() == 0:
		return formats.Text
	}
	if skip("eE") {
		if skip("+-"); digits() == 0 {
			return formats.Text
		}
	}
	if s != "" {
		return formats.Text
	}
	return formats.Float
}

// Untyped returns an attribute whose kind is told from its value.
func Untyped(key, value string) formats.Attr {
	return formats.Attr{Key: key, Value: value, Kind: KindOf(value)}
}
