package write

import (
	"bytes"
	"strings"

	"gonum.org/v1/gonum/graph/encoding"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
)

// Gonum quotes by Go's rules, which are not Graphviz's, but it passes anything in
// angle brackets as it is. So each string is spelt here and sent through in
// brackets, marked by a byte that UTF-8 never holds. Another such byte is the
// indent, so that no text of the user's can pass for the start of a line.
const (
	wrapOpen, wrapClose = "<\xff", "\xff>"
	indent              = "\xfe"
)

// appendWrapped appends the name of a graph, vertex or attribute, within marks.
func appendWrapped(buf []byte, name string) []byte {
	return append(appendID(append(buf, wrapOpen...), name, spell.DOTName), wrapClose...)
}

// unwrap takes the marks out of text, in place, and makes each indent a tab and
// each arrow of [dotArcs] a line.
func unwrap(text []byte) []byte {
	out := text[:0]
	for {
		outside, rest, found := bytes.Cut(text, []byte(wrapOpen))
		for i, c := range outside {
			switch c {
			case indent[0]:
				outside[i] = '\t'
			case '>':
				outside[i] = '-'
			}
		}
		out = append(out, outside...)
		if !found {
			return out
		}
		var inside []byte
		inside, text, _ = bytes.Cut(rest, []byte(wrapClose))
		out = append(out, inside...)
	}
}

func isDOTKeyword(s string) bool {
	for _, keyword := range [...]string{"node", "edge", "graph", "digraph", "subgraph", "strict"} {
		if len(s) == len(keyword) && strings.EqualFold(s, keyword) {
			return true
		}
	}
	return false
}

// appendID spells s bare if it is a plain word or number, and otherwise quoted.
func appendID(buf []byte, s string, quote func(string) string) []byte {
	var digits, letters, harmless int
	for _, c := range []byte(s) {
		switch {
		case '0' <= c && c <= '9':
			digits++
		case 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_':
			letters++
		case c == ' ' || c == '#' || c == ':' || c == '.': // as in colours and lists of sets
			harmless++
		}
	}
	if digits+letters+harmless < len(s) || len(s) >= longestBareID {
		return append(buf, quote(s)...)
	}
	if s == "" || harmless > 0 || letters > 0 && (s[0] <= '9' || isDOTKeyword(s)) {
		return append(append(append(buf, '"'), s...), '"')
	}
	return append(buf, s...)
}

// dotAttrs is a list of attributes as gonum takes it.
type dotAttrs formats.Attrs

// Attributes gives the whole list as one attribute, whose value runs on to the end
// of the list. Gonum would otherwise spread it over many lines.
func (attrs dotAttrs) Attributes() []encoding.Attribute {
	if len(attrs) == 0 {
		return nil
	}
	var buffer [256]byte
	buf := appendWrapped(buffer[:0], attrs[0].Key)
	key := len(buf)
	buf = appendValue(append(buf, wrapOpen...), attrs[0])
	if len(attrs) > 1 {
		buf = appendList(append(buf, ", "...), formats.Attrs(attrs[1:]))
	}
	text := string(append(buf, wrapClose...))
	return []encoding.Attribute{{Key: text[:key], Value: text[key:]}}
}

// appendList appends attributes as DOT has them between brackets.
func appendList(buf []byte, attrs formats.Attrs) []byte {
	for i, attr := range attrs {
		if i > 0 {
			buf = append(buf, ", "...)
		}
		buf = append(appendID(buf, attr.Key, spell.DOTName), '=')
		buf = appendValue(buf, attr)
	}
	return buf
}

func appendValue(buf []byte, attr formats.Attr) []byte {
	if attr.Kind == formats.HTML {
		return append(buf, spell.DOTHTML(attr.Value)...)
	}
	return appendID(buf, attr.Value, spell.DOTValue)
}
