package parse

import (
	"bytes"
	"html"
	"strings"
)

// IsSpace reports whether c is ASCII white space.
func IsSpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }

// IsDigit reports whether c is a decimal digit.
func IsDigit(c int) bool { return '0' <= c && c <= '9' }

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c int) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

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

// Unescape replaces the character references of HTML, such as &#233; and &quot;.
// Unlike a browser, it takes only those that end in a semicolon.
func Unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	var out strings.Builder
	for text != "" {
		n := ReferenceLen(text)
		if n == 0 {
			out.WriteByte(text[0])
			text = text[1:]
			continue
		}
		character, _ := Reference(text[:n])
		out.WriteString(character)
		text = text[n:]
	}
	return out.String()
}

// ReferenceLen returns the length of what has the form of a character reference
// at the start of text, or 0.
func ReferenceLen[T string | []byte](text T) int {
	if len(text) == 0 || text[0] != '&' {
		return 0
	}
	for n := 1; n < len(text); n++ {
		switch c := int(text[n]); {
		case c == ';' && n > 1:
			return n + 1
		case !IsDigit(c) && !IsLetter(c) && (c != '#' || n > 1):
			return 0
		}
	}
	return 0
}

// Reference returns the text that one reference stands for, or the reference
// itself and false if HTML has none such.
func Reference(reference string) (string, bool) {
	text := html.UnescapeString(reference)
	// The html package also takes a known start, and makes "¬it;" of "&notit;".
	if len(text) > 1 && strings.HasSuffix(text, ";") {
		return reference, false
	}
	return text, true
}
