package unpack

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/lazy"
)

// The library trusts a workbook. It sets memory aside for whatever count the
// shared strings declare, panics in a goroutine of its own at a negative index,
// and takes damage between two rows for the end of the sheet. This file checks and
// mends the parts before it sees them.

const stylesPart = "xl/styles.xml"

// prepare returns a workbook that the library can open safely: within the limit,
// with plain shared strings, and with styles, which the format leaves optional.
func prepare(archive *zip.Reader) (*zip.Reader, error) {
	var size uint64
	for _, f := range archive.File {
		size += min(f.UncompressedSize64, maxWorkbook+1) // package zip holds a part to its declared size
	}
	if size > maxWorkbook {
		return nil, formats.Errorf(0, "the workbook unpacks to more than the limit of 1 GiB; save the sheet as CSV")
	}
	var packed bytes.Buffer
	out := zip.NewWriter(&packed)
	var err error
	if find(archive, stylesPart) == nil {
		err = store(out, stylesPart, []byte("<styleSheet/>"))
	}
	for _, f := range archive.File {
		if err == nil && strings.HasPrefix(f.Name, "xl/") && !strings.HasSuffix(f.Name, "/") {
			err = copyPart(out, f)
		}
		if packed.Len() > 2*maxWorkbook { // parts may overlap in the archive
			err = zip.ErrFormat
		}
	}
	if err = errors.Join(err, out.Close()); err != nil {
		return nil, damaged(err)
	}
	return openArchive(&packed)
}

func store(out *zip.Writer, name string, data []byte) error {
	part, err := out.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
	if err == nil {
		_, err = part.Write(data)
	}
	return err
}

// phonetic matches the pronunciation that Japanese Excel keeps with a string, and
// that the library would return in its place.
var phonetic = lazy.Regexp{Pattern: `(?s)<(?:\w+:)?rPh\b.*?</(?:\w+:)?rPh>`}

// copyPart copies a part, less the shared strings' counts and pronunciations.
func copyPart(out *zip.Writer, f *zip.File) error {
	if !strings.EqualFold(f.Name, "xl/sharedStrings.xml") {
		return out.Copy(f)
	}
	content, err := f.Open()
	if err != nil {
		return err
	}
	data, err := io.ReadAll(content)
	if err != nil {
		return err
	}
	if bytes.Contains(data, []byte("rPh")) {
		data = phonetic.Get().ReplaceAll(data, nil)
	}
	for decoder := xml.NewDecoder(bytes.NewReader(data)); ; {
		token, err := decoder.RawToken()
		if err != nil {
			return err
		}
		root, ok := token.(xml.StartElement)
		if !ok {
			continue
		}
		end := int(decoder.InputOffset())
		if data[end-2] == '/' { // there are no strings
			return nil
		}
		tag := "<" + strings.TrimPrefix(root.Name.Space+":"+root.Name.Local, ":") + ">"
		return store(out, f.Name, append([]byte(tag), data[end:]...))
	}
}

// isEmptySheet reports whether a sheet is whole and has no value.
func isEmptySheet(f *zip.File) bool {
	content, err := f.Open()
	if err != nil {
		return false
	}
	for decoder := xml.NewDecoder(content); ; {
		token, err := decoder.Token()
		if err != nil {
			return err == io.EOF
		}
		if tag, ok := token.(xml.StartElement); ok && (tag.Name.Local == "v" || tag.Name.Local == "is") {
			return false
		}
	}
}

// checkSheet makes sure that a sheet is whole, and that no cell has a negative
// index into the shared strings.
func checkSheet(f *zip.File) error {
	content, err := f.Open()
	if err != nil {
		return damaged(err)
	}
	depth := 0    // of elements
	sharedAt := 0 // the depth of the open cell that holds an index, or 0
	for decoder := xml.NewDecoder(content); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return nil
		}
		if err != nil {
			return damaged(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			if sharedAt == 0 && holdsIndex(token) {
				sharedAt = depth
			}
		case xml.EndElement:
			if depth == sharedAt {
				sharedAt = 0
			}
			depth--
		case xml.CharData:
			if sharedAt > 0 && len(token) > 1 && token[0] == '-' && '0' <= token[1] && token[1] <= '9' {
				return damaged(errors.New("a negative index of a shared string"))
			}
		}
	}
}

func holdsIndex(tag xml.StartElement) bool {
	for _, attr := range tag.Attr {
		if attr.Name.Local == "t" && attr.Value == "s" {
			return true
		}
	}
	return false
}
