package unpack_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/unpack"
)

// archive returns a zip of files, given as a name and then its content.
func archive(files ...string) string {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for file := range slices.Chunk(files, 2) {
		part, _ := w.CreateHeader(&zip.FileHeader{Name: file[0], Method: zip.Store})
		part.Write([]byte(file[1]))
	}
	w.Close()
	return packed.String()
}

// workbook returns an xlsx file whose sheets S1, S2, ... have the given rows.
func workbook(shared string, sheets ...string) string {
	var files []string
	var names, links string
	for i, rows := range sheets {
		names += fmt.Sprintf(`<sheet name="S%d" r:id="r%d"/>`, i+1, i)
		links += fmt.Sprintf(`<Relationship Id="r%d" Target="s%d.xml"/>`, i, i)
		files = append(files, fmt.Sprintf("xl/s%d.xml", i), "<worksheet><sheetData>"+rows+"</sheetData></worksheet>")
	}
	const space = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	return archive(append(files,
		"xl/workbook.xml", `<workbook xmlns:r="`+space+`"><sheets>`+names+"</sheets></workbook>",
		"xl/_rels/workbook.xml.rels", "<Relationships>"+links+"</Relationships>",
		"xl/sharedStrings.xml", `<sst count="99999999999999">`+shared+"</sst>")...)
}

func read(file, sheet string) string {
	var warnings string
	text := unpack.Open(strings.NewReader(file), unpack.Options{Sheet: sheet,
		Warn: func(e *formats.Error) { warnings += e.Message }})
	data, err := io.ReadAll(text)
	if err != nil {
		return "error: " + err.Error()
	}
	return string(data) + text.Extension() + warnings
}

const (
	one = `<row r="1"><c r="A1"><v>1</v></c></row>`
	two = `<row r="1"><c r="A1"><v>2</v></c></row>`
)

func TestFiles(t *testing.T) {
	const cells = `<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2" t="b"><v>1</v></c></row>` +
		`<row r="3"><c><v>5.0000000000000003E-2</v></c><c t="inlineStr"><is><t>#a"</t></is></c></row>`
	big := workbook("", one)
	for name, c := range map[string]struct{ file, sheet, want string }{
		"text":      {"PK\n", "", "PK\n"},
		"one file":  {archive("d/", "", "d/g.SIF", "a b\r\n", "readme.html", "x", "__MACOSX/._g", "x"), "", "a b\nsif"},
		"one graph": {archive("g.gml", "x", "g.txt", "y"), "", `xgmlread "g.gml" of the 2 files`},
		"two files": {archive("a.csv", "x", "b.csv", "y"), "", `error: the zip archive holds 2 files ("a.csv", "b.csv")`},
		"no file":   {archive(), "", "error: the zip archive holds no data file"},
		"nested":    {archive("a.zip", archive("a", "x")), "", "error: a zip archive or a workbook inside"},
		"changed": {strings.Replace(archive("a", "abc"), "abc", "abd", 1), "",
			"error: the zip archive or workbook is damaged"},
		"truncated":      {big[:len(big)/2], "", "error: the zip archive or workbook is damaged"},
		"OpenDocument":   {archive("mimetype", "x", "content.xml", "y"), "", "error: an office document"},
		"cells":          {workbook("<si><t>名</t><rPh><t>ナ</t></rPh></si>", cells), "", "\n\t名\t\tTRUE\n0.05\t\"#a\"\"\"\n"},
		"zipped":         {archive("w.xlsx", workbook("", one)), "", "1\nxlsx"},
		"first sheet":    {workbook("", "", one, two), "", "1\n" + `read the sheet "S2", not "S3"`},
		"named sheet":    {workbook("", one, two), "s2", "2\n"},
		"numbered sheet": {workbook("", one, two), "2", "2\n"},
		"no such sheet":  {workbook("", one), "x", `error: the workbook has no sheet "x"; choose one of "S1"`},
		"no sheets":      {"a b\n", "x", "error: this is not an xlsx workbook"},
		"broken sheet":   {workbook("", one+"<<"+two), "", "error: the zip archive or workbook is damaged"},
		"negative index": {workbook("<si/>", `<row><c t="s"><v>-1</v></c></row>`), "",
			"error: the zip archive or workbook is damaged"},
		"far cell": {workbook("", `<row r="1"><c r="ZZZZZZ1"><v>1</v></c></row>`), "",
			"error: line 1: the workbook is damaged"},
	} {
		if got := read(c.file, c.sheet); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s gives %q, want %q", name, got, c.want)
		}
	}
}

func TestWorkbookIsLimitedUnpacked(t *testing.T) {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	w.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 1<<30 + 1})
	w.Close()
	if got := read(packed.String(), ""); !strings.Contains(got, "limit of 1 GiB") {
		t.Error(got)
	}
}

func checkFault(t *testing.T, file string) {
	_, err := io.ReadAll(unpack.Open(strings.NewReader(file), unpack.Options{}))
	if fault, ok := errors.AsType[*formats.Error](err); err != nil && (!ok || strings.Contains(fault.Message, "\n")) {
		t.Errorf("not a one-line input error: %T %q", err, err)
	}
}

func FuzzArchive(f *testing.F) {
	f.Add(archive("a.txt", "a b\n"))
	f.Add(workbook("", one))
	f.Fuzz(checkFault)
}

// The parts are fuzzed inside a sound archive, whose checksums would hide them.
func FuzzWorkbook(f *testing.F) {
	f.Add("<si><t>a</t></si><si><r><t>b</t></r></si>", `<row r="2"><c r="B2" t="s"><v>1</v></c><c t="b"><v>0</v></c></row>`)
	f.Fuzz(func(t *testing.T, shared, rows string) { checkFault(t, workbook(shared, rows)) })
}
