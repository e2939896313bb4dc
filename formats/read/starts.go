package read

import (
	"bytes"
	"strings"

	"example.com/cleave/formats/internal/lazy"
)

// A start is a pattern for the first text of a format, after the comments. It is
// compiled only for a text that holds one of its clues, so that the commonest
// inputs need none.
type start struct {
	// clues are texts in lower case, separated by "|". One must begin the text, or
	// with anywhere be within it.
	clues    string
	anywhere bool
	lazy.Regexp
}

func (s *start) hinted(text []byte) bool {
	if s.anywhere {
		text = bytes.ToLower(text)
	}
	for clue := range strings.SplitSeq(s.clues, "|") {
		if s.anywhere && bytes.Contains(text, []byte(clue)) || bytes.EqualFold(text[:min(len(text), len(clue))], []byte(clue)) {
			return true
		}
	}
	return false
}

func (s *start) matches(text []byte) bool { return s.hinted(text) && s.Match(text) }

// Parts of the patterns.
const (
	gap      = `(?:\s|/\*(?s:.*?)\*/|(?://|#).*\n)`
	dotID    = `(?:[\w.\-[:^ascii:]]+|"(?s:[^"\\]|\\.)*"(?:\s*\+\s*"(?s:[^"\\]|\\.)*")*|<.*?>)`
	dotWords = `^(?i:strict` + gap + `+)?(?i:(?:di)?graph)\b`
	gmlPair  = `\w+\s+(?:"[^"]*"|[-+.\w]+)\s+`
)

var (
	dotStart = start{clues: "strict|graph|digraph", Regexp: lazy.Regexp{
		Pattern: dotWords + gap + `*(?:` + dotID + gap + `*)?\{`}}
	// A DOT graph whose first line is damaged or cut short.
	dotBroken = start{clues: "strict|graph|digraph|subgraph|/*", Regexp: lazy.Regexp{
		Pattern: `^(?i:(?:strict\s+)?digraph(?:\s|$)|strict\s+graph\b|graph\s*$|` +
			`graph\s[^\n{]*\{\s*(?:\n|.*(?:--|->))|subgraph\b.*\{|/\*\s)`}}
	gmlStart = start{clues: "graph", anywhere: true, Regexp: lazy.Regexp{
		Pattern: `^(?:` + gmlPair + `|#.*\n\s*){0,8}(?i:graph)\s*\[`}}
	gmlBroken = start{clues: "creator", Regexp: lazy.Regexp{
		Pattern: `^Creator\s+"[^"\n]*(?:\s[^"\n]*"\s*(?:Version|graph|$)|$)`}}
	xmlStart = start{clues: "<", Regexp: lazy.Regexp{
		Pattern: `^<(?:[?!]|(?i:(?:\w+:)?(?:graphml|gexf|gxl|html|svg|graph)[\s>/])|` +
			`[\w:]+\s+[\w:]+\s*=\s*["']|[\w:]+>\s*<[\w:]+\s+[\w:]+=)`}}
	htmlStart = start{clues: "<!doctype|<html", Regexp: lazy.Regexp{
		Pattern: `^<(?i:!DOCTYPE\s+)?(?i:html)[\s>]`}}
	jsonStart = start{clues: "{|[", Regexp: lazy.Regexp{
		Pattern: `^(?:\{\s*(?:"|\}\s*$|$)|\[\s*(?:[\[{"]|\]\s*$|$))`}}
	pajekStart = start{clues: "*", Regexp: lazy.Regexp{
		Pattern: `^\*(?i:vertices|network|edges|arcs|description|nodes|bipartite)\b`}}
	pLine = start{clues: "p |p\t", Regexp: lazy.Regexp{
		Pattern: `^[pP][ \t]+[A-Za-z][\w-]*[ \t]+\d+[ \t]+\d+(?:[ \t]+\d+)*\s*$`}}
	pKnown = start{clues: "p |p\t", Regexp: lazy.Regexp{
		Pattern: `^[pP][ \t]+(?i:edges?|col|clq|sp|max|min|asn|mat|w?cnf|cep|t[dw]\w*|ocr|[dh]s)(?:[ \t]+\d+)+\s*$`}}
	pBody = lazy.Regexp{Pattern: `^\s*(?:(?:[ean]\s+)?\d+\s+\d|c\s|c?$)`}
)
