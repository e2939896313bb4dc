package read

import (
	"bytes"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/parse"
)

// unsupported names formats by their first lines, as a [start] does.
var unsupported = []struct{ clues, pattern, name string }{
	{"leda.graph", `^LEDA\.GRAPH`, "a LEDA graph"},
	{"dl", `^(?i:dl(?:[\s,]+(?:n|nr|nm)\s*=|[\s,]+n\s+\d+\s|\s*\n\s*format))`, "a UCINET DL file"},
	{"(tlp", `^\(tlp\b`, "a Tulip graph"},
	{"nodedef|edgedef", `^(?i:nodedef|edgedef)>`, "a GDF file"},
	{"*node |*tie ", `^\*(?i:node|tie) (?i:data|properties)`, "a NetDraw VNA file"},
	{"graph |flowchart ", `^(?:graph|flowchart) (?:TD|TB|BT|LR|RL)\b`, "a Mermaid diagram"},
	{"@startuml", `^@startuml`, "a PlantUML diagram"},
	{"---|nodes:|edges:|graph:", `^(?:---\s*\n|(?:nodes|edges|graph):\s*\n)`, "YAML"},
	{"name:|name :|name  |name\t:", `^NAME\s*:.*\n\s*(?:COMMENT|TYPE)\s*:`, "a TSPLIB file"},
	{"33d32945|section ", `^(?i:33D32945|SECTION (?:Graph|Comment))`, "a SteinLib file"},
	{">>", `^>>\w+_code`, "a plantri code"},
	{"graph ", `^Graph \d+, order \d+\.`, "a listing by nauty's showg"},
	{"igraph ", `^IGRAPH \w* ?[DU][N-][W-]`, "igraph's printed summary"},
	{"$=|n=", `^(?:\$=\d+\s+)?n=\d+\s+(?:\$=\d+\s+)?g\b`, "a dreadnaut graph"},
	{"@prefix|@base", `^@(?:prefix|base) `, "RDF Turtle"},
	{"@nodes", `^@nodes\s*\n`, "a LEMON graph"},
	{"{\\rtf", `^\{\\rtf`, "an RTF document"},
	{"version https", `^version https://git-lfs`, "a Git LFS pointer in place of its file"},
}

const lateClues = `graph|<?xml|*vertices|%%matrixmarket|p edge|p col|p cep|p td|p tw|"directed"|"nodes"|>>sparse6`

// lateStart matches the first line of a format, where that cannot be a row of an edge list.
var lateStart = start{clues: lateClues, anywhere: true, Regexp: lazy.Regexp{
	Pattern: `(?m)^[ \t]*(?i:(?:strict\s+)?(?:di)?graph\b[^\n{]*\s*\{\s*(?:$|[^'}\s])|graph\s*\[\s*(?:$|node|directed)|` +
		`<\?xml\s|<graphml[\s>]|\*vertices\s+\d|%%MatrixMarket|p\s+(?:edges?|col|cep|t[dw]\w*)\s+\d+\s+\d|` +
		`\{\s*"(?:directed|nodes)"\s*:|>>(?:graph|sparse)6<<)`}}

// refuseOthers gives up on text that would otherwise be taken for an edge list.
// The first at bytes are comments.
func refuseOthers(in *parse.Input, at int) {
	comments, text := in.Buffered()[:at], in.Buffered()[at:]
	line := 1 + bytes.Count(comments, []byte{'\n'})
	refuse := func(name string) {
		in.FailAt(line, "this is %s, which is not read; give GraphML, DOT or an edge list", name)
	}
	head := text[:min(len(text), 256)]
	if htmlStart.matches(head) {
		refuse("an HTML page")
	}
	for _, u := range unsupported {
		if s := (start{clues: u.clues, Regexp: lazy.Regexp{Pattern: u.pattern}}); s.matches(head) {
			refuse(u.name)
		}
	}
	if bytes.HasPrefix(bytes.TrimSpace(comments), []byte("/*")) {
		in.FailAt(line, "no DOT graph follows the /* comment */; "+
			"check whether the file is truncated, or begin an edge list's comments with #")
	}
	text = text[:min(len(text), 2<<10)]
	if plain := withoutColours(text); len(plain) < len(text) && lateStart.matches(plain) {
		in.FailAt(line, "the text holds a terminal's colour codes, which hide its format; save it without them")
	}
	if lateStart.matches(text) {
		before := text[:lateStart.Get().FindIndex(text)[0]]
		in.FailAt(line+bytes.Count(before, []byte{'\n'}),
			"a graph in another format begins here; remove the text before it (or use %v if this is an edge list)",
			formats.Setting{Option: "Format", Value: string(Edges)})
	}
}

var colourCode = lazy.Regexp{Pattern: `\x1b\[[\d;]*[mK]`}

func withoutColours(text []byte) []byte {
	if bytes.IndexByte(text, '\x1b') < 0 {
		return text
	}
	return colourCode.Get().ReplaceAll(text, nil)
}
