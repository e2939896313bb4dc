package read

import (
	"bytes"
	"regexp"

	"example.com/cleave/formats/internal/parse"
)

// unsupported names formats by their first lines.
var unsupported = []struct {
	start   *regexp.Regexp
	message string
}{
	{htmlStart, "an HTML page"},
	{regexp.MustCompile(`^LEDA\.GRAPH`), "a LEDA graph"},
	{regexp.MustCompile(`^(?i:dl(?:[\s,]+(?:n|nr|nm)\s*=|[\s,]+n\s+\d+\s|\s*\n\s*format))`), "a UCINET DL file"},
	{regexp.MustCompile(`^\(tlp\b`), "a Tulip graph"},
	{regexp.MustCompile(`^(?i:nodedef|edgedef)>`), "a GDF file"},
	{regexp.MustCompile(`^\*(?i:node|tie) (?i:data|properties)`), "a NetDraw VNA file"},
	{regexp.MustCompile(`^(?:graph|flowchart) (?:TD|TB|BT|LR|RL)\b`), "a Mermaid diagram"},
	{regexp.MustCompile(`^@startuml`), "a PlantUML diagram"},
	{regexp.MustCompile(`^(?:---\s*\n|(?:nodes|edges|graph):\s*\n)`), "YAML"},
	{regexp.MustCompile(`^NAME\s*:.*\n\s*(?:COMMENT|TYPE)\s*:`), "a TSPLIB file"},
	{regexp.MustCompile(`^(?i:33D32945|SECTION (?:Graph|Comment))`), "a SteinLib file"},
	{regexp.MustCompile(`^>>\w+_code`), "a plantri code"},
	{regexp.MustCompile(`^Graph \d+, order \d+\.`), "a listing by nauty's showg"},
	{regexp.MustCompile(`^IGRAPH \w* ?[DU][N-][W-]`), "igraph's printed summary"},
	{regexp.MustCompile(`^(?:\$=\d+\s+)?n=\d+\s+(?:\$=\d+\s+)?g\b`), "a dreadnaut graph"},
	{regexp.MustCompile(`^@(?:prefix|base) `), "RDF Turtle"},
	{regexp.MustCompile(`^@nodes\s*\n`), "a LEMON graph"},
	{regexp.MustCompile(`^\{\\rtf`), "an RTF document"},
	{regexp.MustCompile(`^version https://git-lfs`), "a Git LFS pointer in place of its file"},
}

// lateStart matches the first line of a format, where that cannot be a row of an edge list.
var lateStart = regexp.MustCompile(`(?m)^[ \t]*(?i:(?:strict\s+)?(?:di)?graph\b[^\n{]*\s*\{\s*(?:$|[^'}\s])|graph\s*\[\s*(?:$|node|directed)|<\?xml\s|<graphml[\s>]|\*vertices\s+\d|%%MatrixMarket|p\s+(?:edges?|col|cep|t[dw]\w*)\s+\d+\s+\d|\{\s*"(?:directed|nodes)"\s*:|>>(?:graph|sparse)6<<)`)

// refuseOthers gives up on text that would otherwise be taken for an edge list.
// The first at bytes are comments.
func refuseOthers(in *parse.Input, at int) {
	comments, text := in.Buffered()[:at], in.Buffered()[at:]
	line := 1 + bytes.Count(comments, []byte{'\n'})
	for _, u := range unsupported {
		if u.start.Match(text[:min(len(text), 256)]) {
			in.FailAt(line, "this is %s, which is not read; give GraphML, DOT or an edge list", u.message)
		}
	}
	if bytes.HasPrefix(bytes.TrimSpace(comments), []byte("/*")) {
		in.FailAt(line, "no DOT graph follows the /* comment */; check whether the file is truncated, or begin an edge list's comments with #")
	}
	if found := lateStart.FindIndex(text[:min(len(text), 2<<10)]); found != nil {
		in.FailAt(line+bytes.Count(text[:found[0]], []byte{'\n'}),
			"a graph in another format begins here; remove the text before it (or use -F edges if this is an edge list)")
	}
}
