package charset

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/lazy"
)

// encodingFacts is what the start of a file says about its encoding.
type encodingFacts struct {
	name    string // an encoding that all the text must be in
	decoded bool   // a decoder has put U+FFFD for whatever was not
	western bool   // Windows-1252 is declared, so it needs no warning
}

// binaries lists the signatures of files that are often given by mistake.
var binaries = []struct{ magic, message string }{
	{"PK\x03\x04", "a zip archive or a workbook inside another archive; unpack the outer one"},
	{"\xD0\xCF\x11\xE0", "an old or encrypted Excel or Word file; save it as xlsx or CSV"},
	{"\xFD7zXZ", "compressed with xz; pipe it through xz -dc"},
	{"\x28\xB5\x2F\xFD", "compressed with zstd; pipe it through zstd -dc"},
	{"\x04\x22\x4D\x18", "compressed with lz4; pipe it through lz4 -dc"},
	{"\x1F\x9D", "compressed with compress; pipe it through gzip -dc"},
	{"\x1F\x8B", "compressed twice; pipe it through gzip -dc"},
	{"7z\xBC\xAF", "a 7-Zip archive, not text; unpack it"},
	{"Rar!\x1A", "a RAR archive, not text; unpack it"},
	{"%PDF-", "a PDF file, not data; give the file it was made from"},
	{"%!PS", "a PostScript file, not data; give the file it was made from"},
	{"\x89PNG", "a PNG image, not data; give the file it was made from"},
	{"\xFF\xD8\xFF", "a JPEG image, not data; give the file it was made from"},
	{"\x89HDF", "a binary HDF5 file; export the data as text"},
	{"\x93NUMPY", "a binary NumPy array; export the data as text"},
	{"\x80\x04\x95", "a binary Python pickle; export the data as text"},
	{"\x80\x05\x95", "a binary Python pickle; export the data as text"},
	{"MATLAB 5.0 MAT", "a binary MATLAB file; export the data as text"},
	{"SQLite format 3", "a binary SQLite database; export the data as text"},
	{"PAR1\x15", "a binary Parquet file; export the data as text"},
}

var (
	bzip2Magic  = lazy.Regexp{Prefix: "BZh", Pattern: `^BZh[1-9]1AY&SY`}
	xmlEncoding = lazy.Regexp{Prefix: "<?xml", Pattern: `^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']`}
)

// open unpacks and decodes r as its first bytes direct.
func open(r io.Reader) (io.Reader, encodingFacts, error) {
	src := bufio.NewReader(r)
	start, err := head(src)
	switch {
	case bytes.HasPrefix(start, []byte("\x1F\x8B")):
		unzipped, zipErr := gzip.NewReader(src)
		if zipErr != nil {
			return nil, encodingFacts{}, damaged("gzip", zipErr)
		}
		unzipped.Multistream(false)
		src = bufio.NewReader(unpacked{&members{unzipped, src, false}, "gzip"})
		start, err = head(src)
	case bzip2Magic.Match(start):
		src = bufio.NewReader(unpacked{bzip2.NewReader(src), "bzip2"})
		start, err = head(src)
	}
	if err != nil && err != io.EOF {
		return nil, encodingFacts{}, err
	}
	if message := binary(start); message != "" {
		return nil, encodingFacts{}, &formats.Error{Message: message}
	}
	if err == io.EOF { // a terminal would be asked for a second end of file
		return decode(bytes.NewReader(start), start)
	}
	return decode(src, start)
}

// head returns the first bytes of src without consuming them. It waits for a
// kibibyte only while they end no line, graph or tag.
func head(src *bufio.Reader) ([]byte, error) {
	for n := 1; ; n = src.Buffered() + 1 {
		_, err := src.Peek(n)
		start, _ := src.Peek(src.Buffered())
		if err != nil || len(start) >= 1024 || bytes.ContainsAny(start, "\n\r}]>") {
			return start, err
		}
	}
}

// binary names the kind of binary file that begins with start, if any.
func binary(start []byte) string {
	for _, b := range binaries {
		if bytes.HasPrefix(start, []byte(b.magic)) {
			return b.message
		}
	}
	if len(start) > 262 && string(start[257:262]) == "ustar" && bytes.IndexByte(start, 0) >= 0 {
		return "a tar archive; unpack it and give the file inside"
	}
	return ""
}

func decode(src io.Reader, start []byte) (io.Reader, encodingFacts, error) {
	as := func(name string, enc encoding.Encoding) (io.Reader, encodingFacts, error) {
		return enc.NewDecoder().Reader(src), encodingFacts{name: name, decoded: true}, nil
	}
	has := func(prefix string) bool { return bytes.HasPrefix(start, []byte(prefix)) }
	switch {
	case has(bom):
		return src, encodingFacts{name: "UTF-8"}, nil
	case has("\xFF\xFE\x00\x00"), has("\x00\x00\xFE\xFF"):
		return as("UTF-32", utf32.UTF32(utf32.BigEndian, utf32.UseBOM))
	case has("\xFF\xFE"), wide(start, 1):
		return as("UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))
	case has("\xFE\xFF"), wide(start, 0):
		return as("UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM))
	}
	declared := xmlEncoding.FindStringSubmatch(string(start))
	// Editors that change the encoding leave the declaration, so UTF-8 is
	// still recognised under the names that most often go stale.
	if declared == nil || strings.HasPrefix(strings.ToLower(declared[1]), "utf") {
		return src, encodingFacts{}, nil
	}
	label := declared[1]
	enc, err := htmlindex.Get(label)
	if err != nil {
		return nil, encodingFacts{}, formats.Errorf(1, "unknown encoding %q; save the file as UTF-8", label)
	}
	if name, _ := htmlindex.Name(enc); name == "windows-1252" {
		return src, encodingFacts{western: true}, nil
	}
	return as(label, enc)
}

// wide reports whether start looks like UTF-16 with no byte-order mark: mostly
// ASCII text, and no control codes, with the high byte at offset high of a pair.
func wide(start []byte, high int) bool {
	ascii, pairs := 0, len(start)/2
	for i := range pairs {
		if c := start[2*i+1-high]; start[2*i+high] == 0 {
			if c < ' ' && c != '\t' && c != '\n' && c != '\r' {
				return false
			}
			ascii++
		}
	}
	return ascii >= 2 && 3*ascii >= pairs
}

// members reads the members of a gzip stream in turn. The gzip package would
// hold back the end of one until the next had begun.
type members struct {
	zip   *gzip.Reader
	src   *bufio.Reader
	ended bool
}

func (m *members) Read(p []byte) (int, error) {
	if m.ended {
		if err := m.zip.Reset(m.src); err != nil {
			return 0, err
		}
		m.zip.Multistream(false)
	}
	n, err := m.zip.Read(p)
	m.ended = err == io.EOF
	if m.ended {
		err = nil
	}
	return n, err
}

// unpacked words a decompressor's errors for users.
type unpacked struct {
	io.Reader
	format string
}

func (u unpacked) Read(p []byte) (int, error) {
	n, err := u.Reader.Read(p)
	if err != nil && err != io.EOF {
		err = damaged(u.format, err)
	}
	return n, err
}

func damaged(format string, err error) error {
	if _, ok := errors.AsType[*fs.PathError](err); ok {
		return err
	}
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return &formats.Error{Message: "the " + format + " data is truncated; fetch the file again"}
	}
	return &formats.Error{Message: fmt.Sprintf("the %s data is damaged (%v); fetch the file again", format, err)}
}
