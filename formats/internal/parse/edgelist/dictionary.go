package edgelist

import (
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/parse"
)

// NumPy 2 prints its numbers as calls.
var numpyScalar = lazy.Regexp{Prefix: "n", Pattern: `^(?:np|numpy)\.\w+\((.*)\)$`}

// dictionary reads a Python dictionary, braces included, as NetworkX writes
// after an edge. Values that are not scalars are kept as text.
func dictionary(in *parse.Input, text string) formats.Attrs {
	var attrs formats.Attrs
	for rest := strings.TrimSpace(text[1 : len(text)-1]); rest != ""; {
		key, after, ok := cutOutside(rest, ':')
		if !ok {
			in.Fail("%s is not a Python dictionary; put it in quotes if it is a value", parse.Quote(text))
		}
		var value string
		value, rest, _ = cutOutside(after, ',')
		if m := numpyScalar.FindStringSubmatch(value); m != nil {
			value = m[1]
		}
		attr := parse.Untyped(pythonString(key), value)
		switch value {
		case "True", "False":
			attr.Value, attr.Kind = strings.ToLower(value), formats.Bool
		case "None":
			attr.Value, attr.Kind = "null", formats.JSON
		default:
			attr.Value = pythonString(value)
		}
		attrs = append(attrs, attr)
	}
	return attrs
}

// cutOutside is like [strings.Cut] for a separator outside quotes and brackets,
// and trims both parts.
func cutOutside(s string, sep byte) (before, after string, found bool) {
	var quote byte
	depth := 0
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case quote != 0 && c == '\\':
			i++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		case c == sep && depth == 0:
			return strings.TrimSpace(s[:i]), strings.TrimSpace(s[i+1:]), true
		}
	}
	return strings.TrimSpace(s), "", false
}

// pythonString returns the value of a string literal, and other text as it is.
func pythonString(s string) string {
	if len(s) < 2 || s[0] != '\'' && s[0] != '"' || s[len(s)-1] != s[0] {
		return s
	}
	var out strings.Builder
	for rest := s[1 : len(s)-1]; rest != ""; {
		r, _, tail, err := strconv.UnquoteChar(rest, s[0])
		if err != nil {
			r, tail = rune(rest[0]), rest[1:]
		}
		out.WriteRune(r)
		rest = tail
	}
	return out.String()
}
