package unpack

import (
	"archive/zip"
	"bytes"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// unzip returns the content of a workbook's sheet or of an archive's one data
// file, which may itself be a workbook. The archive is held in memory, as its
// directory comes last; a data file is unpacked only as it is read.
func (t *Text) unzip(file io.Reader) (io.Reader, error) {
	archive, err := openArchive(file)
	if err != nil {
		return nil, err
	}
	if find(archive, workbookPart) != nil {
		return t.readWorkbook(archive)
	}
	if find(archive, "[Content_Types].xml") != nil || find(archive, "mimetype") != nil {
		return nil, formats.Errorf(0, "an office document that is not an xlsx workbook; save the table as xlsx or CSV")
	}
	member, err := t.dataFile(archive)
	if err != nil {
		return nil, err
	}
	content, err := openMember(member)
	if err != nil {
		return nil, err
	}
	t.opt.File = member.Name
	if extension(member.Name) != "xlsx" || member.UncompressedSize64 > maxWorkbook {
		return content, nil
	}
	workbook, err := openArchive(content)
	if err != nil {
		return nil, err
	}
	return t.readWorkbook(workbook)
}

func openArchive(file io.Reader) (*zip.Reader, error) {
	data, err := io.ReadAll(file)
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil { // an insecure path is no fault, as nothing is written
		return nil, damaged(err)
	}
	return archive, nil
}

func find(archive *zip.Reader, name string) *zip.File {
	for _, f := range archive.File {
		if f.Name == name {
			return f
		}
	}
	return nil
}

// dataFile chooses the member to read: the only one but for documentation, or
// else the only one whose extension is that of a graph format.
func (t *Text) dataFile(archive *zip.Reader) (*zip.File, error) {
	var names []string
	var data, graphs []*zip.File
	for _, f := range archive.File {
		if isPacking(f.Name) {
			continue
		}
		names = append(names, f.Name)
		data = append(data, f)
		if slices.Contains(strings.Fields(graphExtensions), extension(f.Name)) {
			graphs = append(graphs, f)
		}
	}
	switch {
	case len(data) == 0:
		return nil, formats.Errorf(0, "the zip archive holds no data file; check that it is the right one")
	case len(data) == 1:
		return data[0], nil
	case len(graphs) == 1:
		t.warnf(0, "read %s of the %d files in the zip archive; to read another, unzip it", parse.Quote(graphs[0].Name),
			len(data))
		return graphs[0], nil
	}
	return nil, formats.Errorf(0, "the zip archive holds %d files (%s); unzip the one to read", len(data), List(names))
}

const graphExtensions = "adjlist clq col cyjs dot edgelist edges g6 gexf gml gr graph graphml gv mtx net paj s6 sif"

// isPacking reports whether a member is a folder, a hidden file or documentation.
func isPacking(name string) bool {
	base := strings.ToLower(path.Base(name))
	stem, _, _ := strings.Cut(base, ".")
	return strings.HasSuffix(name, "/") || strings.HasPrefix(name, "__MACOSX/") || stem == "" ||
		slices.Contains([]string{"readme", "license", "licence", "copying", "citation", "thumbs"}, stem) ||
		slices.Contains([]string{"htm", "html", "md", "pdf", "png", "jpg", "bib"}, extension(base))
}

// List spells the first few of some names for a message.
func List(names []string) string {
	const most = 6
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, parse.Quote(name))
	}
	if len(names) > most {
		quoted = append(quoted, "and "+strconv.Itoa(len(names)-most)+" more")
	}
	return strings.Join(quoted, ", ")
}

func openMember(f *zip.File) (io.Reader, error) {
	const encrypted = 1 // a bit of the flags
	if f.Flags&encrypted != 0 {
		return nil, formats.Errorf(0, "the zip archive is encrypted; unzip it first")
	}
	content, err := f.Open()
	if err == zip.ErrAlgorithm {
		return nil, formats.Errorf(0, "the zip archive uses an unusual compression; unzip it first")
	}
	if err != nil {
		return nil, damaged(err)
	}
	return member{content}, nil
}

// A member words the errors of unpacking for users.
type member struct{ io.Reader }

func (m member) Read(p []byte) (int, error) {
	n, err := m.Reader.Read(p)
	if err != nil && err != io.EOF {
		err = damaged(err)
	}
	return n, err
}

func damaged(err error) error {
	return formats.Errorf(0, "the zip archive or workbook is damaged or truncated (%.100q); fetch or save it again", err.Error())
}
