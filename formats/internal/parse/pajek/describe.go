package pajek

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// A word is a part of a line, without its quotes.
type word struct {
	text   string
	quoted bool
}

// describeVertex reads what follows the number of a vertex: its label, up to three
// coordinates, its shape, and pairs of a key and a value. Each may be missing.
func (p *parser) describeVertex(line string) formats.Attrs {
	words := p.words(line)
	if len(words) == 0 {
		return nil
	}
	attrs := formats.Attrs{{Key: "label", Value: words[0].text}}
	attrs, words = takeNumbers(attrs, words[1:], "x", "y", "z")
	if beginsWithShape(words, len(attrs) > 1) {
		attrs = append(attrs, formats.Attr{Key: "shape", Value: words[0].text})
		words = words[1:]
	}
	return parse.Distinct(append(attrs, p.pairs(words).Without("label")...))
}

// describeEdge reads what follows the ends of an edge: its weight, and pairs.
func (p *parser) describeEdge(line string) formats.Attrs {
	attrs, words := takeNumbers(nil, p.words(line), "weight")
	return parse.Distinct(append(attrs, p.pairs(words)...))
}

// takeNumbers gives the keys to the first words, for as long as those are numbers.
func takeNumbers(attrs formats.Attrs, words []word, keys ...string) (formats.Attrs, []word) {
	for _, key := range keys {
		if len(words) == 0 || parse.NumberKind(words[0].text) == formats.Text {
			break
		}
		attrs = append(attrs, parse.Number(key, words[0].text))
		words = words[1:]
	}
	return attrs, words
}

// beginsWithShape reports whether the first word is a shape and not a key. Other
// programs write their own shapes, which show by being one word too many for pairs.
// A bare word just after the label is more likely a part of it.
func beginsWithShape(words []word, placed bool) bool {
	words = slices.DeleteFunc(slices.Clone(words), word.isTimeSet)
	if len(words) == 0 || isParameter(words[0].text) {
		return false
	}
	switch strings.ToLower(words[0].text) {
	case "ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman":
		return true
	}
	return len(words)%2 == 1 && (placed || words[0].quoted || len(words) > 1 && isParameter(words[1].text))
}

// isParameter reports whether text is one of Pajek's own keys for a vertex.
func isParameter(text string) bool {
	switch strings.ToLower(text) {
	case "s_size", "x_fact", "y_fact", "phi", "r", "q", "ic", "bc", "bw", "lc", "la", "lr", "lphi", "fos", "font", "url":
		return true
	}
	return false
}

// isTimeSet reports whether w lists the times at which an item exists, as [1-3,7-*] does.
func (w word) isTimeSet() bool { return !w.quoted && timeSetLen(w.text) == len(w.text) }

// timeSetLen returns the length of the time set that begins text, or 0.
func timeSetLen(text string) int {
	inside, opened := strings.CutPrefix(text, "[")
	rest, closed := strings.CutPrefix(strings.TrimLeft(inside, "0123456789-*, \t"), "]")
	if !opened || !closed || rest != "" && !parse.IsSpace(rest[0]) {
		return 0
	}
	return len(text) - len(rest)
}

// pairs reads keys and their values. A time set needs no key.
func (p *parser) pairs(words []word) (attrs formats.Attrs) {
	for len(words) > 0 {
		key := words[0]
		words = words[1:]
		switch {
		case key.isTimeSet():
			attrs = append(attrs, formats.Attr{Key: "time", Value: key.text})
		case len(words) > 0:
			p.in.CheckName(len(key.text))
			attrs = append(attrs, words[0].attr(key.text))
			words = words[1:]
		case !p.warned:
			p.warned = true
			p.in.Warn(p.in.Line(),
				"left out %s, which has no value, and any others like it; put a label that holds spaces in quotes",
				parse.Quote(key.text))
		}
	}
	return attrs
}

// attr returns w as a value. Pajek's numbers are C's, but the keys may be any
// program's, so an integer such as 007 stays text.
func (w word) attr(key string) formats.Attr {
	if !w.quoted && strings.ContainsAny(w.text, ".+") {
		return parse.Number(key, w.text)
	}
	return parse.Untyped(key, w.text)
}

// words splits at blanks outside quotes and time sets. Pajek writes characters
// that it cannot hold as numeric references.
func (p *parser) words(line string) (words []word) {
	for line = trimSpace(line); line != ""; line = trimSpace(line) {
		w := word{quoted: line[0] == '"'}
		if w.quoted {
			w.text, line = p.cutQuoted(line[1:])
		} else {
			n := timeSetLen(line)
			for n < len(line) && !parse.IsSpace(line[n]) {
				n++
			}
			w.text, line = line[:n], line[n:]
		}
		if strings.Contains(w.text, "&#") {
			w.text = parse.Unescape(w.text)
		}
		words = append(words, w)
	}
	return words
}

func trimSpace(text string) string { return strings.TrimLeft(text, " \t\n\v\f\r") }

// cutQuoted cuts text at its closing quote. Pajek has no escapes, but igraph puts a
// backslash before each quote and each backslash. So they are undone if that
// accounts for every backslash, and the closing quote then ends a word.
func (p *parser) cutQuoted(text string) (inside, rest string) {
	if inside, rest, ok := cutEscaped(text); ok {
		return inside, rest
	}
	inside, rest, closed := strings.Cut(text, `"`)
	if !closed {
		p.in.Fail("a quote is not closed; close it, or check whether the file is truncated")
	}
	return inside, rest
}

func cutEscaped(text string) (inside, rest string, ok bool) {
	var out []byte
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			rest = text[i+1:]
			return string(out), rest, rest == "" || parse.IsSpace(rest[0])
		case '\\':
			i++
			if i == len(text) || text[i] != '\\' && text[i] != '"' {
				return "", "", false
			}
		}
		out = append(out, text[i])
	}
	return "", "", false
}
