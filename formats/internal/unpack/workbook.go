package unpack

import (
	"archive/zip"
	"bytes"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/thedatashed/xlsxreader"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

const workbookPart = "xl/workbook.xml"

// Limits on a workbook, which is held in memory.
const (
	maxWorkbook  = 1 << 30   // bytes in its parts, unpacked
	maxSheetText = 256 << 20 // bytes in a sheet's text
	maxRows      = 1 << 20   // Excel's own limits
	maxColumns   = 1 << 14
)

var sheetSetting = formats.Setting{Option: "Sheet"}

// readWorkbook returns the chosen sheet as tab-separated text.
func (t *Text) readWorkbook(archive *zip.Reader) (io.Reader, error) {
	archive, err := prepare(archive)
	if err != nil {
		return nil, err
	}
	opened, err := xlsxreader.NewReaderZip(archive)
	if err != nil {
		return nil, damaged(err)
	}
	book := &xlsxreader.XlsxFileCloser{XlsxFile: *opened} // only this type gives a sheet's file
	if err := t.chooseSheet(book); err != nil {
		return nil, err
	}
	if err := checkSheet(book.GetSheetFileForSheetName(t.Sheet)); err != nil {
		return nil, err
	}
	var text sheetText
	for row := range book.ReadRows(t.Sheet) { // to the end, or the library's goroutine would stay
		if err == nil {
			err = text.add(row)
		}
	}
	return &text.Buffer, err
}

// chooseSheet sets Sheet and OtherSheets.
func (t *Text) chooseSheet(book *xlsxreader.XlsxFileCloser) error {
	var filled []string
	hasCells := make(map[*zip.File]bool) // many names may share a file
	for _, name := range book.Sheets {
		file := book.GetSheetFileForSheetName(name)
		if _, known := hasCells[file]; !known {
			hasCells[file] = !isEmptySheet(file)
		}
		if hasCells[file] && name != "" {
			filled = append(filled, name)
		}
	}
	if len(filled) == 0 {
		return formats.Errorf(0, "the workbook is empty; check that it is the right one")
	}
	t.Sheet = filled[0]
	if t.opt.Sheet != "" {
		t.Sheet = findSheet(book.Sheets, t.opt.Sheet)
	}
	if t.Sheet == "" {
		return formats.Errorf(0, "the workbook has no sheet %s; choose one of %s", parse.Quote(t.opt.Sheet), List(filled))
	}
	t.OtherSheets = slices.DeleteFunc(filled, func(name string) bool { return name == t.Sheet })
	if t.opt.Sheet == "" && len(t.OtherSheets) > 0 {
		t.warnf(0, "read the sheet %s, not %s; choose with %v", parse.Quote(t.Sheet), List(t.OtherSheets), sheetSetting)
	}
	return nil
}

// Explain adds to a fault in a sheet that was not asked for by name that the
// workbook has others. It returns other errors as they are.
func (t *Text) Explain(err error) error {
	fault, ok := err.(*formats.Error)
	if !ok || t.opt.Sheet != "" || len(t.OtherSheets) == 0 {
		return err
	}
	return fault.With("; this is the sheet %s, and %v can choose %s", parse.Quote(t.Sheet), sheetSetting, List(t.OtherSheets))
}

// findSheet returns the sheet with a name or a number, or "".
func findSheet(sheets []string, wanted string) string {
	if i := slices.IndexFunc(sheets, func(name string) bool { return strings.EqualFold(name, wanted) }); i >= 0 {
		return sheets[i]
	}
	if n, err := strconv.Atoi(wanted); err == nil && 1 <= n && n <= len(sheets) {
		return sheets[n-1]
	}
	return ""
}

// A sheetText is the text of a sheet's rows so far.
type sheetText struct {
	bytes.Buffer
	rows int
}

func (s *sheetText) add(row xlsxreader.Row) error {
	if row.Error != nil {
		return damaged(row.Error)
	}
	for ; s.rows < min(row.Index, maxRows)-1; s.rows++ {
		s.WriteByte('\n')
	}
	column := 0
	for i, cell := range row.Cells {
		at := cell.ColumnIndex()
		if cell.Column == "" { // the reference is optional
			at = column + min(i, 1)
		}
		if at >= maxColumns || at < column+min(i, 1) {
			return formats.Errorf(row.Index, "the workbook is damaged, as a cell is out of place; save it again")
		}
		for ; column < at; column++ {
			s.WriteByte('\t')
		}
		s.WriteString(spellCell(cell, len(row.Cells) == 1))
		if s.Len() > maxSheetText {
			return formats.Errorf(0, "the sheet holds more than the limit of %d MiB of text; save it as CSV", maxSheetText>>20)
		}
	}
	s.rows++
	return s.WriteByte('\n')
}

// spellCell returns a cell as a spreadsheet would save it in text. Quotes keep
// it from being taken for anything else, but one alone in its row may be a comment.
func spellCell(cell xlsxreader.Cell, alone bool) string {
	text := cell.Value
	switch {
	case text == "":
		return text
	case cell.Type == xlsxreader.TypeBoolean && text == "0":
		return "FALSE"
	case cell.Type == xlsxreader.TypeBoolean:
		return "TRUE"
	case cell.Type == xlsxreader.TypeNumerical:
		return shortest(text)
	}
	failedFormula := text == "#N/A" || text[0] == '#' && strings.ContainsAny(text[len(text)-1:], "!?")
	special := strings.ContainsAny(text[:1], `"'{#%/`) || strings.Contains(text, " # ")
	if strings.ContainsAny(text, "\t\r\n") || special && !alone && !failedFormula {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// shortest undoes the noise of storing a number in binary: 5.0000000000000003E-2
// is 0.05, and 2.0 is 2.
func shortest(number string) string {
	x, err := strconv.ParseFloat(number, 64)
	if err != nil || !strings.ContainsAny(number, ".eE") {
		return number
	}
	if plain := strconv.FormatFloat(x, 'f', -1, 64); len(plain) <= 24 {
		return plain
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}
