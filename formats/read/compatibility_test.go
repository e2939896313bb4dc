package read_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// testdata/written holds one result as releases wrote it. A file there never
// changes: a release that writes the result otherwise adds its own.
func TestFilesOfEarlierReleasesOpenWhole(t *testing.T) {
	const (
		whole = `g[note=x]: "say \"hi\""[color=red] 007 "say \"hi\""-end\[color=blue] ` +
			`"say \"hi\""-"%1\t<b>" end\-"%1\t<b>" "%1\t<b>"-"漢\x1b"`
		bare = `007 "say \"hi\""-end\ "say \"hi\""-"%1\t<b>" end\-"%1\t<b>" "%1\t<b>"-"漢\x1b"`
	)
	files, _ := filepath.Glob("testdata/written/*")
	if len(files) == 0 {
		t.Fatal("no files")
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		out := readtest.Read(bytes.NewReader(text), read.Options{})
		if err != nil || out.Err != nil || out.Warnings != nil {
			t.Fatal(file, err, out.Err, out.Warnings)
		}
		doc, want := out.Docs[0], bare
		if filepath.Ext(file) != ".edges" {
			write.Unstyle(doc)
			r, err := result.Read(doc)
			if err != nil {
				t.Fatal(file, err)
			}
			if got := fmt.Sprintln(r.Problem, *r.Cost, *r.LowerBound, r.Status, *r.Budget, r.Answer,
				r.Sets); got != "scc 5 5 optimal 5 yes [[0 1 2] [2 3]]\n" {
				t.Errorf("%s has the result %s", file, got)
			}
			doc, want = result.Result{}.On(doc), whole
		}
		if got := readtest.Show(doc); got != want {
			t.Errorf("%s:\n got %s\nwant %s", file, got, want)
		}
	}
}
