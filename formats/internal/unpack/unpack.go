// Package unpack turns a file into text. It takes the one data file out of a zip
// archive, and writes a sheet of an xlsx workbook as tab-separated lines, one for
// each row. Package charset does the rest: gzip, bzip2 and encodings.
package unpack

import (
	"bufio"
	"bytes"
	"io"
	"path"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/charset"
)

// Options say what is known about a file. The zero value suits most.
type Options struct {
	// File is the file's name, or empty.
	File string
	// Sheet names the sheet of a workbook, or numbers it from 1. The default is
	// the first that is not empty.
	Sheet string
	// Warn, if not nil, is told of whatever was guessed.
	Warn func(*formats.Error)
}

// A Text reads the content of a file as UTF-8 with newlines for line ends.
// Faults in the file are of type [*formats.Error]. Its fields and
// [Text.Extension] are valid after the first Read.
type Text struct {
	// Sheet is the name of the sheet that is being read, if the file is a
	// workbook. OtherSheets are the names of the others that are not empty.
	Sheet       string
	OtherSheets []string

	opt     Options
	file    io.Reader
	content io.Reader
	err     error
}

// Open returns the text of a file. It reads nothing until the text is read.
func Open(file io.Reader, opt Options) *Text { return &Text{opt: opt, file: file} }

func (t *Text) Read(p []byte) (int, error) {
	if t.content == nil && t.err == nil {
		t.content, t.err = t.open()
	}
	if t.err != nil {
		return 0, t.err
	}
	return t.content.Read(p)
}

// Extension returns the extension of the innermost file's name, in lower case
// and without the dot: "sif" for "net.SIF.gz".
func (t *Text) Extension() string { return extension(t.opt.File) }

func extension(name string) string {
	name = strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".bz2")
	return strings.TrimPrefix(path.Ext(name), ".")
}

func (t *Text) open() (io.Reader, error) {
	content, zipped, err := sniff(t.file)
	if err == nil && zipped {
		content, err = t.unzip(content)
	}
	if err != nil {
		return nil, err
	}
	if t.opt.Sheet != "" && t.Sheet == "" {
		return nil, formats.Errorf(0, "this is not an xlsx workbook, so it has no sheets; leave out %v", sheetSetting)
	}
	return charset.NewReader(content, func(line int, message string) { t.warnf(line, "%s", message) }), nil
}

func (t *Text) warnf(line int, format string, args ...any) {
	if t.opt.Warn != nil {
		t.opt.Warn(formats.Errorf(line, format, args...))
	}
}

// sniff reports whether a file is a zip archive, and returns a reader of all of
// it. It waits for no byte that it does not need.
func sniff(file io.Reader) (whole io.Reader, zipped bool, err error) {
	const member, emptyArchive = "PK\x03\x04", "PK\x05\x06"
	src := bufio.NewReader(file)
	for n := 1; n <= len(member); n++ {
		start, err := src.Peek(n)
		if err == io.EOF { // a terminal would be asked for a second end of file
			return bytes.NewReader(start), false, nil
		}
		if err != nil || string(start) != member[:n] && string(start) != emptyArchive[:n] {
			return src, false, err
		}
	}
	return src, true, nil
}
