package write

import (
	"bytes"
	"cmp"
	"runtime"
	"slices"
	"strings"
	"sync"

	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/internal/style"
	"example.com/cleave/formats/result"
)

// Gonum quotes by Go's rules, which are not Graphviz's, but it passes anything in
// angle brackets as it is. So each string is spelt here and sent through in
// brackets, marked by a byte that UTF-8 never holds. Another such byte is the
// indent, so that no text of the user's can pass for the start of a line.
const (
	wrapOpen, wrapClose = "<\xff", "\xff>"
	indent              = "\xfe"

	verticesHeading = "\n" + indent + "// Node definitions."
	edgesHeading    = "\n" + indent + "// Edge definitions."
)

// writeDOT has gonum encode the graph in parts, side by side. It keeps all that it
// encodes in memory, at some hundreds of bytes an edge.
func writeDOT(p *printer, doc *formats.Document, opt Options) {
	whole := dotPart{Undirected: doc.Graph.Gonum(), doc: doc, marks: result.MarksOf(doc)}
	whole.ids = new(formats.Names)
	var id []byte
	for v := range int32(doc.Graph.Order()) {
		id = appendWrapped(id[:0], doc.Names.At(v))
		whole.ids.Append(string(id))
	}
	if !opt.Plain {
		whole.drawing = style.New(doc, whole.marks, opt.MinSize)
	}
	for parts := range slices.Chunk(whole.divide(), 4*runtime.GOMAXPROCS(0)) {
		texts, errs := make([][]byte, len(parts)), make([]error, len(parts))
		var encoding sync.WaitGroup
		for i, part := range parts {
			if encode := func() { texts[i], errs[i] = part.encode() }; doc.Graph.Size() > partSize {
				encoding.Go(encode)
			} else {
				encode()
			}
		}
		encoding.Wait()
		p.err = cmp.Or(errs...)
		for _, text := range texts {
			if p.buf = append(p.buf, text...); !p.end("") {
				return
			}
		}
	}
	p.end("\n}\n")
}

// partSize is the number of statements past which a part ends.
const partSize = 2048

// divide returns the parts that define the vertices, and then those for the edges.
func (d dotPart) divide() (parts []dotPart) {
	n := int32(d.doc.Graph.Order())
	add := func(end int32) {
		d.end = end
		parts = append(parts, d)
		d.begin, d.continues = end, true
	}
	for add(min(partSize, n)); d.end < n; {
		add(d.end + min(partSize, n-d.end))
	}
	d.begin, d.edges, d.continues = 0, true, false
	edges := 0
	for v := range n {
		above, _ := d.doc.Graph.Above(v)
		if edges += len(above); edges == 0 {
			d.begin = v + 1
		} else if edges >= partSize || v+1-d.begin >= partSize || v == n-1 {
			add(v + 1)
			edges = 0
		}
	}
	return parts
}

// encode returns the part's lines, each after a line end.
func (d dotPart) encode() ([]byte, error) {
	name := ""
	if d.doc.Name != "" {
		name = string(appendWrapped(nil, d.doc.Name))
	}
	text, err := dot.Marshal(&d, name, "", indent)
	if err != nil {
		return nil, err
	}
	heading := verticesHeading
	if d.edges {
		heading = edgesHeading
	}
	switch at := bytes.Index(text, []byte(heading)); {
	case d.continues:
		text = text[at+len(heading):]
	case d.edges:
		text = text[at-len("\n"):]
	default:
		text = []byte(joinDefaults.Replace(string(text)))
	}
	return unwrap(bytes.TrimSuffix(text, []byte("\n}"))), nil
}

// joinDefaults puts each of the statements graph, node and edge on one line.
var joinDefaults = strings.NewReplacer("[\n"+indent+indent+wrapOpen, "["+wrapOpen, wrapClose+"\n"+indent+"]", wrapClose+"]")

// appendWrapped appends the name of a graph, vertex or attribute, within marks.
func appendWrapped(buf []byte, name string) []byte {
	return append(appendID(append(buf, wrapOpen...), name, spell.DOTName), wrapClose...)
}

// unwrap takes the marks out of text, in place.
func unwrap(text []byte) []byte {
	out, inside := text[:0], false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == indent[0]:
			out = append(out, '\t')
		case c != wrapClose[0]:
			out = append(out, c)
		case inside:
			inside = false
			i++
		default:
			inside, out = true, out[:len(out)-1]
		}
	}
	return out
}

var dotKeywords = []string{"node", "edge", "graph", "digraph", "subgraph", "strict"}

// appendID spells s bare if it is a plain word or number, and otherwise quoted.
func appendID(buf []byte, s string, quote func(string) string) []byte {
	digits, letters, harmless := 0, 0, 0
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
	if digits+letters+harmless < len(s) || len(s) >= 1000 {
		return append(buf, quote(s)...)
	}
	keyword := func(word string) bool { return len(word) == len(s) && strings.EqualFold(word, s) }
	if s == "" || harmless > 0 || letters > 0 && (s[0] <= '9' || slices.ContainsFunc(dotKeywords, keyword)) {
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
	buf = append(buf, wrapOpen...)
	for i, attr := range attrs {
		if i > 0 {
			buf = append(appendID(append(buf, ", "...), attr.Key, spell.DOTName), '=')
		}
		if attr.Kind == formats.HTML {
			buf = append(buf, spell.DOTHTML(attr.Value)...)
		} else {
			buf = appendID(buf, attr.Value, spell.DOTValue)
		}
	}
	text := string(append(buf, wrapClose...))
	return []encoding.Attribute{{Key: text[:key], Value: text[key:]}}
}
