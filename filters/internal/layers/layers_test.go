package layers

import (
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

const module = "example.com/cleave/"

// Each layer may import itself and those before it.
var layers = []string{"core", "formats", "filters"}

// A source is a Go file, with its path from the root of the module.
type source struct {
	path string
	*ast.File
}

func sources(t *testing.T, layer string) (found []source) {
	t.Helper()
	root := os.DirFS("../../..")
	err := fs.WalkDir(root, layer, func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" {
			return err
		}
		text, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.ParseComments)
		found = append(found, source{name, file})
		return err
	})
	if err != nil || found == nil {
		t.Fatalf("%s: %d files, %v", layer, len(found), err)
	}
	return found
}

// importsAny returns an import of one of the packages, or of one below it, or "".
func (s source) importsAny(packages ...string) string {
	for _, spec := range s.Imports {
		name := strings.Trim(spec.Path.Value, `"`)
		if slices.ContainsFunc(packages, func(p string) bool { return strings.HasPrefix(name+"/", p+"/") }) {
			return name
		}
	}
	return ""
}

// servesTests reports whether s is a test, or in a package such as graphtest.
func (s source) servesTests() bool {
	return strings.HasSuffix(s.path, "_test.go") || strings.HasSuffix(s.Name.Name, "test")
}

func TestImportsRunOneWay(t *testing.T) {
	for i, layer := range layers {
		for _, s := range sources(t, layer) {
			for _, above := range layers[i+1:] {
				if name := s.importsAny(module + above); name != "" {
					t.Errorf("%s imports %s", s.path, name)
				}
			}
		}
	}
}

func TestLibrariesLeaveTheProcessToTheFilters(t *testing.T) {
	process := []string{"os", "flag", "log", "net", "syscall", "github.com/spf13", "github.com/mattn/go-isatty"}
	for layer, banned := range map[string][]string{"core": append([]string{"io", "bufio"}, process...), "formats": process} {
		for _, s := range slices.DeleteFunc(sources(t, layer), source.servesTests) {
			name := s.importsAny(banned...)
			if path.Dir(s.path) == "core/certificate" { // it checks a proof while it reads it
				name = s.importsAny(process...)
			}
			if name != "" {
				t.Errorf("%s imports %s", s.path, name)
			}
			for node := range ast.Preorder(s.File) {
				if prints(node) {
					t.Errorf("%s prints", s.path)
				}
			}
		}
	}
}

// prints reports whether node is a call that writes to a standard stream.
func prints(node ast.Node) bool {
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return false
	}
	switch f := call.Fun.(type) {
	case *ast.Ident:
		return f.Name == "print" || f.Name == "println"
	case *ast.SelectorExpr:
		from, ok := f.X.(*ast.Ident)
		return ok && from.Name == "fmt" && strings.HasPrefix(f.Sel.Name, "Print")
	}
	return false
}

func TestPublicPackagesHaveADocAndAnExample(t *testing.T) {
	packages := map[string][]*ast.File{}
	for _, s := range slices.Concat(sources(t, "core"), sources(t, "formats")) {
		if !strings.Contains(s.path, "/internal/") {
			packages[path.Dir(s.path)] = append(packages[path.Dir(s.path)], s.File)
		}
	}
	for dir, files := range packages {
		if !slices.ContainsFunc(files, func(f *ast.File) bool { return strings.HasPrefix(f.Doc.Text(), "Package ") }) {
			t.Errorf("%s has no doc comment", dir)
		}
		if !slices.ContainsFunc(doc.Examples(files...), func(e *doc.Example) bool { return e.Output != "" }) {
			t.Errorf("%s has no example with output", dir)
		}
	}
}
