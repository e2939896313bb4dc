package table

import (
	"bytes"

	"example.com/cleave/formats/internal/parse"
)

// Blanks, as a separator, means any run of spaces and tabs.
const Blanks = ' '

// A Dialect says how a text is cut into cells.
type Dialect struct {
	Separator byte
	// Loose is for lists that people and scripts write, rather than strict CSV. A
	// line that begins with #, % or "// " is a comment, as is the rest of a row from
	// a # that stands apart. A cell may be in single quotes or be a tuple, a Python
	// dictionary may end a row, and empty cells at the end of a row are dropped.
	Loose bool
}

// A Record is what a line turned out to be.
type Record uint8

const (
	End      Record = iota // of the input
	Empty                  // nothing but space and separators
	Comment                // its text is in the splitter
	Data                   // one or more fields
	Unclosed               // a quote that never ends
	RunOn                  // text straight after a closing quote
)

// A Field is one cell of a record, without the space and quotes around it.
type Field struct {
	Text   []byte
	Quoted bool
}

// IsEmpty reports whether nothing at all was written in the field.
func (f Field) IsEmpty() bool { return len(f.Text) == 0 && !f.Quoted }

// A Splitter cuts an input into records, and holds the current one until the
// input is next read. It allocates nothing for a record.
type Splitter struct {
	Dialect
	// Columns is the number that a header names; a # in these begins no comment.
	Columns int

	Text   []byte // the whole record
	Fields []Field
	Dict   []byte // a Python dictionary after the fields
	// Unfinished says that the record had no line end.
	Unfinished bool

	unquoted   []byte // holds the text of quoted fields
	strayQuote bool   // a field begins with a quote that does not enclose it
}

// Next marks and consumes one record, which is a line unless quotes span several.
func (s *Splitter) Next(in *parse.Input) Record {
	const mostTries = 16 // each costs the record's length
	if in.Peek(0) == parse.EOF {
		return End
	}
	in.Mark()
	line, next := in.PeekLine(0)
	s.Unfinished = next == len(line)
	record := s.Split(line)
	for tries := 0; record == Unclosed && next <= parse.MaxName && tries < mostTries; {
		more, after := in.PeekLine(next)
		if after == next {
			break
		}
		if bytes.Count(more, []byte{'"'})%2 == 1 {
			record = s.Split(in.Buffered()[:next+len(more)])
			tries++
		}
		next = after
	}
	in.Skip(next)
	return record
}

// Field returns field i, which is empty if it is past the end.
func (s *Splitter) Field(i int) Field {
	if i < len(s.Fields) {
		return s.Fields[i]
	}
	return Field{}
}

// Split makes a text the current record.
func (s *Splitter) Split(line []byte) Record {
	s.Text = bytes.TrimSpace(line)
	switch {
	case len(s.Text) == 0:
		return Empty
	case s.Loose && (s.Text[0] == '#' || s.Text[0] == '%' || bytes.HasPrefix(s.Text, []byte("// "))):
		return Comment
	case s.Separator == Blanks:
		line = s.Text
	}
	record := s.cut(line, doubled)
	if (record != Data || s.strayQuote) && bytes.Contains(line, []byte(`\"`)) {
		record = s.cut(line, backslashed)
		if record != Data || s.strayQuote {
			record = s.cut(line, doubled)
		}
	}
	if record != Data {
		return record
	}
	return s.trim()
}

// trim drops the empty fields at the end, if the dialect does.
func (s *Splitter) trim() Record {
	filled := len(s.Fields)
	for filled > 0 && s.Fields[filled-1].IsEmpty() {
		filled--
	}
	if s.Loose {
		s.Fields = s.Fields[:filled]
	}
	if filled == 0 {
		return Empty
	}
	return Data
}

// A quoting is a way to write a quote within quotes.
type quoting uint8

const (
	doubled     quoting = iota // as in CSV
	backslashed                // as by R's write.table
	unquoted                   // quotes are text
)

// cut finds the fields.
func (s *Splitter) cut(rest []byte, style quoting) Record {
	s.Fields = s.Fields[:0]
	s.Dict = nil
	s.strayQuote = false
	s.unquoted = s.unquoted[:0]
	open := false // a separator was the last text
	for rest = s.skipPadding(rest); len(rest) > 0; rest = s.skipPadding(rest) {
		open = false
		if s.Loose && (rest[0] == '{' || rest[0] == '#') && s.endsRow(rest) {
			break
		}
		f, n := s.enclosed(rest, style)
		switch {
		case n < 0:
			return Unclosed
		case n > 0 && s.endsField(rest[n:]):
		case n > 0 && rest[0] == '"' && s.Separator == Blanks:
			return RunOn
		default:
			s.strayQuote = s.strayQuote || rest[0] == '"'
			f, n = s.bare(rest)
		}
		s.Fields = append(s.Fields, f)
		rest = s.skipPadding(rest[n:])
		if s.Separator != Blanks && len(rest) > 0 {
			if rest[0] != s.Separator {
				break // a comment
			}
			rest = rest[1:]
			open = true
		}
	}
	if open {
		s.Fields = append(s.Fields, Field{})
	}
	return Data
}

// endsRow reports whether the rest of a row is a comment or a dictionary, and
// keeps the latter.
func (s *Splitter) endsRow(rest []byte) bool {
	extra := len(s.Fields) >= 2
	if rest[0] == '#' {
		apart := s.Separator == Blanks && (len(rest) == 1 || parse.IsSpace(rest[1]))
		return len(s.Fields) >= s.Columns && (extra || apart)
	}
	if extra && s.Text[len(s.Text)-1] == '}' {
		s.Dict = bytes.TrimSpace(rest)
	}
	return s.Dict != nil
}

// skipPadding drops the leading space that is not a separator.
func (s *Splitter) skipPadding(b []byte) []byte {
	for len(b) > 0 && parse.IsSpace(b[0]) && (b[0] != s.Separator || s.Separator == Blanks) {
		b = b[1:]
	}
	return b
}

func (s *Splitter) endsField(after []byte) bool {
	if s.Separator == Blanks {
		return len(after) == 0 || parse.IsSpace(after[0])
	}
	after = s.skipPadding(after)
	return len(after) == 0 || after[0] == s.Separator || s.Loose && after[0] == '#'
}

// bare reads a field as it stands, and returns its length in b.
func (s *Splitter) bare(b []byte) (Field, int) {
	if s.Separator == Blanks {
		word, _ := parse.Word(b)
		return Field{Text: word}, len(word)
	}
	n := bytes.IndexByte(b, s.Separator)
	if n < 0 && s.Loose && s.Columns == 0 {
		n = bytes.Index(b, []byte(" # "))
	}
	if n < 0 {
		n = len(b)
	}
	return Field{Text: bytes.TrimSpace(b[:n])}, n
}

// enclosed reads a field in quotes, or a tuple such as NetworkX names vertices
// by. It returns its length in b: 0 if there is none, -1 if it never ends.
func (s *Splitter) enclosed(b []byte, style quoting) (Field, int) {
	const longest = 256 // of a field in single quotes or brackets
	switch {
	case b[0] == '"' && style != unquoted:
		return s.quoted(b, style)
	case b[0] == '\'' && s.Loose:
		if i := bytes.IndexByte(b[1:min(len(b), longest)], '\''); i >= 0 {
			return Field{b[1 : i+1], true}, i + 2
		}
	case b[0] == '(' && s.Loose:
		n := tupleLength(b[:min(len(b), longest)])
		return Field{b[:n], true}, n
	}
	return Field{}, 0
}

func (s *Splitter) quoted(b []byte, style quoting) (Field, int) {
	escape := byte('"')
	if style == backslashed {
		escape = '\\'
	}
	from := len(s.unquoted)
	for i := 1; i < len(b); i++ {
		if b[i] == escape && i+1 < len(b) && b[i+1] == '"' {
			i++
		} else if b[i] == '"' {
			return Field{s.unquoted[from:], true}, i + 1
		}
		s.unquoted = append(s.unquoted, b[i])
	}
	return Field{}, -1
}

// tupleLength returns the length of the parentheses that begin b, or 0 if they
// do not close.
func tupleLength(b []byte) int {
	depth := 0
	for i, c := range b {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return i + 1
		}
	}
	return 0
}
