package read

import (
	"bytes"
	"slices"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/parse/edgelist"
	"example.com/cleave/formats/internal/parse/nauty"
	"example.com/cleave/formats/internal/parse/numbered"
	"example.com/cleave/formats/internal/spell"
)

// detect finds the format from the start of the input, and consumes nothing.
// It waits for more input only until some format has shown itself, so that the
// first graph of a pipe is never held up.
func detect(in *parse.Input, extension string) Format {
	const enough = 16 << 10 // after the comments
	at, declared := skipComments(in)
	if declared != "" {
		return declared
	}
	for ended := false; ; ended = !in.More() {
		text := in.Buffered()[at:]
		ended = ended || len(text) >= enough
		if f := recognize(text[:min(len(text), enough)], ended); f != "" {
			return f
		}
		if ended {
			break
		}
	}
	if isDIMACS(in, at) {
		return DIMACS
	}
	if numbered.HasSizeLine(in.Buffered()[at:]) {
		return MatrixMarket
	}
	if (extension == "graph" || extension == "metis") && edgelist.IsMETIS(in) {
		return METIS
	}
	refuseOthers(in, at)
	return Edges
}

// skipComments returns how far ahead the first text lies that is a comment in
// no format, unless it first meets a comment that declares the format.
func skipComments(in *parse.Input) (at int, declared Format) {
	for {
		switch c := in.Peek(at); {
		case c == parse.EOF:
			return at, ""
		case parse.IsSpace(byte(c)):
			at++
		case c == '#' || c == '%' || c == '/' && in.Peek(at+1) == '/':
			line, next := in.PeekLine(at)
			if numbered.IsBanner(line) {
				return at, MatrixMarket
			}
			if string(line) == spell.EdgeListMark {
				return at, Edges
			}
			at = next
		case c == '/' && in.Peek(at+1) == '*':
			end := at + 2
			for ; in.Peek(end) != '*' || in.Peek(end+1) != '/'; end++ {
				if in.Peek(end) == parse.EOF {
					return at, ""
				}
			}
			at = end + 2
		default:
			return at, ""
		}
	}
}

// recognize returns the format that text begins, or "" if that is not yet
// clear. ended says that no more text will come.
func recognize(text []byte, ended bool) Format {
	switch {
	case dotStart.matches(text):
		return DOT
	case xmlStart.matches(text) && (ended || bytes.IndexByte(text, '>') >= 0) && !htmlStart.matches(text):
		return GraphML
	case gmlStart.matches(text), ended && gmlBroken.matches(text):
		return GML
	case pajekStart.matches(text):
		return Pajek
	case nauty.HasHeader(text), isNauty(text, ended):
		return Graph6
	case jsonStart.matches(text) && (ended || bytes.ContainsRune(text, '"')):
		return JSON
	case ended && dotBroken.matches(text):
		return DOT
	}
	return ""
}

// isNauty reports whether text is lines of graph6 or sparse6. A short word such
// as Cy is both a graph and a name, so the other lines at hand count too.
func isNauty(text []byte, ended bool) bool {
	if !ended {
		text = text[:bytes.LastIndexByte(text, '\n')+1]
	}
	var words [][]byte
	for line := range bytes.Lines(text) {
		if word := bytes.TrimSpace(line); bytes.ContainsAny(word, " \t,") || bytes.LastIndexByte(word, ';') > 0 {
			return false
		} else if len(word) > 0 {
			words = append(words, word)
		}
	}
	if len(words) == 0 || !nauty.InAlphabet(words[0]) {
		return false
	}
	// What is damaged or cut short is better refused as graph6 than read as names.
	odd := func(word []byte) bool {
		return nauty.InAlphabet(word) && bytes.ContainsAny(word, "?@^`{}~\\") && !bytes.HasPrefix(word, []byte("```"))
	}
	graphs := 0
	for _, word := range words {
		if nauty.IsGraph(word) || word[0] == ';' {
			graphs++
		}
	}
	return graphs == len(words) || graphs > 2 && 2*graphs > len(words) || slices.ContainsFunc(words[:min(len(words), 2)], odd)
}

// isDIMACS reports whether a p line follows any number of c lines.
func isDIMACS(in *parse.Input, at int) bool {
	const mostComments = 1 << 20
	for start := at; at < start+mostComments; {
		line, next := in.PeekLine(at)
		if next == at {
			break
		}
		line = bytes.TrimSpace(line)
		if len(line) > 0 && line[0] != 'c' && line[0] != 'C' && line[0] != '#' && line[0] != '%' {
			// With an unknown problem, it may be an edge from p; then names follow.
			if pKnown.matches(line) || !pLine.matches(line) {
				return pKnown.matches(line)
			}
			line, _ = in.PeekLine(next)
			return pBody.Match(line)
		}
		at = next
	}
	return false
}
