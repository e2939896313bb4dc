package manual

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/cleave/filters/internal/scripttest"
)

// A tree is the module's folder, with its tools built.
type tree struct{ root, bin string }

func newTree(t *testing.T) tree { return tree{scripttest.Root(t), scripttest.Bin(t)} }

// glob returns the matching files, relative to the root.
func (tr tree) glob(t *testing.T, pattern string) (files []string) {
	paths, err := filepath.Glob(filepath.Join(tr.root, pattern))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range paths {
		files = append(files, filepath.ToSlash(path[len(tr.root)+1:]))
	}
	return files
}

func (tr tree) pages(t *testing.T) []string { return tr.glob(t, "man/*.[1-9].md") }

func (tr tree) tools(t *testing.T) (tools []string) {
	for _, file := range tr.glob(t, "filters/*/main.go") {
		tools = append(tools, strings.Split(file, "/")[1])
	}
	return tools
}

func (tr tree) read(t *testing.T, file string) string {
	text, err := os.ReadFile(filepath.Join(tr.root, file))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func (tr tree) output(t *testing.T, tool string, args ...string) string {
	text, err := exec.Command(filepath.Join(tr.bin, tool), args...).Output()
	if err != nil {
		t.Fatalf("%s %s: %v", tool, args, err)
	}
	return string(text)
}

// generate returns the text of every generated file.
func (tr tree) generate(t *testing.T) map[string]string {
	files := map[string]string{}
	for _, tool := range tr.tools(t) {
		for shell, file := range map[string]string{"bash": tool, "zsh": "_" + tool, "fish": tool + ".fish"} {
			files["completions/"+shell+"/"+file] = tr.output(t, tool, "--completion", shell)
		}
	}
	for _, page := range tr.pages(t) {
		name, section, _ := strings.Cut(strings.TrimSuffix(filepath.Base(page), ".md"), ".")
		text := tr.read(t, page)
		if section == "1" || name == "cleave" {
			place := optionsPlace.FindStringSubmatchIndex(text)
			if place == nil {
				t.Fatalf(`%s lacks the comments "begin options" and "end options"`, page)
			}
			text = text[:place[2]] + tr.options(t, name) + text[place[3]:]
			files[page] = text
		}
		files[fmt.Sprintf("man/man%s/%s.%[1]s", section, name)] = roff(name, section, text)
	}
	return files
}

var optionsPlace = regexp.MustCompile(`(?s)<!-- begin options[^\n]*\n(.*)<!-- end options`)

func TestGenerated(t *testing.T) {
	tr := newTree(t)
	files := tr.generate(t)
	for _, file := range append(tr.glob(t, "man/man?/*"), tr.glob(t, "completions/*/*")...) {
		if _, wanted := files[file]; !wanted {
			files[file] = ""
		}
	}
	for file, text := range files {
		path := filepath.Join(tr.root, file)
		old, err := os.ReadFile(path)
		switch {
		case err == nil && string(old) == text:
			continue
		case !*scripttest.Update:
			err = fmt.Errorf(`%s is stale; run "go generate ./..."`, file)
		case text == "":
			err = os.Remove(path)
		default:
			if err = os.MkdirAll(filepath.Dir(path), 0o777); err == nil {
				err = os.WriteFile(path, []byte(text), 0o666)
			}
		}
		if err != nil {
			t.Error(err)
		}
	}
}

var localLink = regexp.MustCompile(`\[([^]]*)\]\(([^():#]*)(?:#[^()]*)?\)`)

func TestLinksLeadSomewhere(t *testing.T) {
	tr := tree{root: scripttest.Root(t)}
	for _, page := range append(tr.pages(t), "README.md") {
		outsideCode(tr.read(t, page), func(prose string) string {
			for _, link := range localLink.FindAllStringSubmatch(prose, -1) {
				if _, err := os.Stat(filepath.Join(tr.root, filepath.Dir(page), link[2])); err != nil {
					t.Errorf("%s: %s leads nowhere", page, link[0])
				}
			}
			return prose
		})
	}
}
