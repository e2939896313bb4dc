package manual

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/cleave/filters/internal/scripttest"
)

// An example is a shell command and what it prints.
type example struct{ command, output string }

var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```$")
	goesOn       = regexp.MustCompile(`(\||\\|&&)\n$`)
	hereDocument = regexp.MustCompile(`(?:^|[^<])<< ?['"]?(\w+)`)
	endBlanks    = regexp.MustCompile(`[ \t]+\n`)
	helpComment  = regexp.MustCompile(`(?m)^(  # .*\n)+  \$`)
	helpIndent   = regexp.MustCompile(`(?m)^  `)
	// What bash, Python and R say of something that is not installed.
	absent = regexp.MustCompile(`(\S+): command not found|No module named '(\S+)'|there is no package called .(\w+)`)
)

func parseSession(session string) (examples []example) {
	for line := range strings.Lines(session) {
		last := len(examples) - 1
		command, prompted := strings.CutPrefix(line, "$ ")
		switch {
		case last >= 0 && unfinished(examples[last].command):
			examples[last].command += line
		case prompted || last < 0:
			examples = append(examples, example{command: command})
		default:
			examples[last].output += line
		}
	}
	return examples
}

func unfinished(command string) bool {
	if here := hereDocument.FindStringSubmatch(command); here != nil {
		return !strings.HasSuffix(command, "\n"+here[1]+"\n")
	}
	return goesOn.MatchString(command)
}

// prints reports whether the output is what the example shows.
func (e example) prints(output string) bool {
	tidy := func(text string) string { return strings.TrimRight(endBlanks.ReplaceAllString(text+"\n", "\n"), "\n") }
	pattern := strings.ReplaceAll(regexp.QuoteMeta(tidy(e.output)), `\.\.\.`, `(?s:.*)`)
	return regexp.MustCompile(`\A` + pattern + `\z`).MatchString(tidy(output))
}

func (tr tree) run(t *testing.T, examples []example) {
	t.Parallel()
	scripttest.Need(t, "bash")
	dir := t.TempDir()
	files := os.DirFS(filepath.Join(tr.root, "man", "examples"))
	if err := errors.Join(os.CopyFS(dir, files), os.CopyFS(filepath.Join(dir, "man", "examples"), files)); err != nil {
		t.Fatal(err)
	}
	for _, e := range examples {
		shell := exec.Command("bash", "-c", strings.ReplaceAll(e.command, "go run ./filters/", ""))
		shell.Dir = dir
		shell.Env = append(shell.Environ(), "PATH="+tr.bin+string(os.PathListSeparator)+os.Getenv("PATH"),
			"LC_ALL=C.UTF-8", "PARALLEL_HOME="+dir)
		output, err := shell.CombinedOutput()
		if missing := absent.FindSubmatch(output); missing != nil {
			scripttest.Lack(t, string(missing[1])+string(missing[2])+string(missing[3]))
		}
		if !e.prints(string(output)) || err != nil && len(output) == 0 {
			t.Errorf("$ %sprinted (error: %v):\n%s\nbut the text shows:\n%s", e.command, err, output, e.output)
		}
	}
}

func TestExamples(t *testing.T) {
	tr := newTree(t)
	for _, page := range append(tr.pages(t), "README.md") {
		var examples []example
		for _, block := range consoleBlock.FindAllStringSubmatch(tr.read(t, page), -1) {
			examples = append(examples, parseSession(block[1])...)
		}
		if examples != nil {
			t.Run(filepath.Base(page), func(t *testing.T) { tr.run(t, examples) })
		}
	}
	for _, tool := range tr.tools(t) {
		_, session, _ := strings.Cut(tr.output(t, tool, "--help"), "\nExamples:\n")
		if !strings.Contains(session, "$ ") {
			t.Errorf("%s --help has no examples", tool)
		}
		examples := parseSession(helpIndent.ReplaceAllString(helpComment.ReplaceAllString(session, "  $$"), ""))
		t.Run(tool+"-help", func(t *testing.T) { tr.run(t, examples) })
	}
}

func TestAWrongExampleIsNoticed(t *testing.T) {
	examples := parseSession("$ cat <<EOF |\n$ a\nEOF\ncost ... s\n$ true &&\ntrue\n")
	if len(examples) != 2 || examples[0].command != "cat <<EOF |\n$ a\nEOF\n" || examples[1].output != "" {
		t.Fatalf("parsed as %q", examples)
	}
	for output, want := range map[string]bool{"cost 5, 0.1 s\n": true, "cost 5\n": false, "oops\ncost 5 s\n": false} {
		if examples[0].prints(output) != want || examples[1].prints(output) {
			t.Errorf("wrong verdict on %q", output)
		}
	}
}
