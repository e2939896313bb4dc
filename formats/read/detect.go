package read

import (
	"bytes"
	"regexp"
	"slices"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/parse/nauty"
	"example.com/cleave/formats/internal/parse/numbered"
	"example.com/cleave/formats/internal/spell"
)

// Patterns for the start of each format. They are matched after the comments.
const (
	gap      = `(?:\s|/\*(?s:.*?)\*/|(?://|#).*\n)`
	dotID    = `(?:[\w.\-[:^ascii:]]+|"(?s:[^"\\]|\\.)*"(?:\s*\+\s*"(?s:[^"\\]|\\.)*")*|<.*?>)`
	dotWords = `^(?i:strict` + gap + `+)?(?i:(?:di)?graph)\b`
	gmlPair  = `\w+\s+(?:"[^"]*"|[-+.\w]+)\s+`
)

var (
	dotStart  = regexp.MustCompile(dotWords + gap + `*(?:` + dotID + gap + `*)?\{`)
	gmlStart  = regexp.MustCompile(`^(?:` + gmlPair + `|#.*\n\s*){0,8}(?i:graph)\s*\[`)
	xmlStart  = regexp.MustCompile(`^<(?:[?!]|(?i:(?:\w+:)?(?:graphml|gexf|gxl|html|svg|graph)[\s>/])|[\w:]+\s+[\w:]+\s*=\s*["']|[\w:]+>\s*<[\w:]+\s+[\w:]+=)`)
	jsonStart = regexp.MustCompile(`^(?:\{\s*(?:"|\}\s*$|$)|\[\s*(?:[\[{"]|\]\s*$|$))`)
	// A DOT graph whose first line is damaged or cut short.
	dotBroken = regexp.MustCompile(`^(?i:(?:strict\s+)?digraph(?:\s|$)|strict\s+graph\b|graph\s*$|graph\s[^\n{]*\{\s*(?:\n|.*(?:--|->))|subgraph\b.*\{|/\*\s)`)
	gmlBroken = regexp.MustCompile(`^Creator\s+"[^"\n]*(?:\s[^"\n]*"\s*(?:Version|graph|$)|$)`)
	htmlStart = regexp.MustCompile(`^<(?i:!DOCTYPE\s+)?(?i:html)[\s>]`)
	pajekLine = regexp.MustCompile(`^\*(?i:vertices|network|edges|arcs)\b`)
	pLine     = regexp.MustCompile(`^[pP][ \t]+[A-Za-z][\w-]*[ \t]+\d+[ \t]+\d+(?:[ \t]+\d+)*\s*$`)
	pBody     = regexp.MustCompile(`^\s*(?:(?:[ean]\s+)?\d+\s+\d|c\s|c?$)`)
	pKnown    = regexp.MustCompile(`^[pP][ \t]+(?i:edges?|col|clq|sp|max|min|asn|mat|w?cnf|cep|t[dw]\w*|ocr|[dh]s)(?:[ \t]+\d+)+\s*$`)
)

// detect tells the format from the start of the input, and consumes nothing.
// It waits for more input only until some format has shown itself, so that the
// first graph of a pipe is never held up.
func detect(in *parse.Input) Format {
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
			} else if string(line) == spell.EdgeListMark {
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
	case dotStart.Match(text):
		return DOT
	case xmlStart.Match(text) && (ended || bytes.IndexByte(text, '>') >= 0) && !htmlStart.Match(text):
		return GraphML
	case gmlStart.Match(text), ended && gmlBroken.Match(text):
		return GML
	case pajekLine.Match(text):
		return Pajek
	case nauty.HasHeader(text), isNauty(text, ended):
		return Graph6
	case jsonStart.Match(text) && (ended || bytes.ContainsRune(text, '"')):
		return JSON
	case ended && dotBroken.Match(text):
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
		if line = bytes.TrimSpace(line); next == at {
			break
		}
		if len(line) > 0 && line[0] != 'c' && line[0] != 'C' && line[0] != '#' && line[0] != '%' {
			// With an unknown problem, it may be an edge from p; then names follow.
			if pKnown.Match(line) || !pLine.Match(line) {
				return pKnown.Match(line)
			}
			line, _ = in.PeekLine(next)
			return pBody.Match(line)
		}
		at = next
	}
	return false
}
