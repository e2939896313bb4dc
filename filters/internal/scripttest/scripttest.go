// Package scripttest runs tests against the built tools.
//
// A tool's script tests are the files testdata/*.txtar beside it, in the language
// of github.com/rogpeppe/go-internal/testscript, and one line of Go:
//
//	func TestScripts(t *testing.T) { scripttest.Run(t) }
//
// Every tool is on the PATH, $ROOT is the module, $EXAMPLES is man/examples, and
// "go test -update" rewrites the golden files inside the scripts. The condition
// [root] holds for the superuser, and these commands are added:
//
//	need PROGRAM...      skip the script unless these are installed; fail under CI.
//	                     python3:NAME is a Python module, and /PATH a file
//	sh 'LINE'            run a pipeline in bash, with pipefail, like exec
//	status N 'LINE'      the same, and it must exit with N
//	gonum FILE...        gonum's dot.Unmarshal must read each; one may be stdout
package scripttest

import (
	"errors"
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/lockedfile"
	"github.com/rogpeppe/go-internal/testscript"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/simple"
)

// Update is the test flag -update, which asks for golden files to be rewritten.
var Update = flag.Bool("update", false, "rewrite golden and generated files")

// Run runs the scripts in the package's testdata.
func Run(t *testing.T) {
	path := Path(t)
	root := Root(t)
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: *Update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", path)
			env.Setenv("ROOT", root)
			env.Setenv("EXAMPLES", filepath.Join(root, "man", "examples"))
			env.Setenv("HOME", env.WorkDir)
			env.Setenv("LC_ALL", "C.UTF-8")
			env.Values[testKey{}] = env.T()
			return nil
		},
		Condition: func(name string) (bool, error) {
			if name != "root" {
				return false, errors.New("unknown condition " + name)
			}
			return os.Geteuid() == 0, nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"need": need, "sh": sh, "status": status, "gonum": gonum,
		},
	})
}

type testKey struct{}

// Root returns the top folder of the module.
func Root(t testing.TB) string {
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatal("the tests must run inside the module")
	return ""
}

// Bin builds the tools and returns their folder. The tests of all packages share
// it, so the tools are linked once.
func Bin(t testing.TB) string {
	root := Root(t)
	bin := filepath.Join(root, ".build", "bin")
	if err := os.MkdirAll(bin, 0o777); err != nil {
		bin = t.TempDir() // the source is read-only
	}
	unlock, err := lockedfile.MutexAt(bin + ".lock").Lock()
	if err != nil {
		t.Fatal(err)
	}
	defer unlock()
	build := exec.Command("go", "build", "-buildvcs=false", "-o", bin+string(filepath.Separator), "./filters/...")
	build.Dir = root
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("building the tools: %v\n%s", err, out)
	}
	// "go test" reuses a result until a file that the test looked at changes.
	for _, dir := range []string{"core", "formats", "filters", "man", "completions"} {
		if err := filepath.WalkDir(filepath.Join(root, dir), func(path string, _ fs.DirEntry, _ error) error {
			_, err := os.Lstat(path)
			return err
		}); err != nil && !errors.Is(err, fs.ErrNotExist) {
			t.Fatal(err)
		}
	}
	return bin
}

// Path builds the tools and returns a value for PATH that finds them first.
func Path(t testing.TB) string { return Bin(t) + string(os.PathListSeparator) + os.Getenv("PATH") }

// A Skipper is the part of a test that Need uses.
type Skipper interface {
	Skip(...any)
	Fatal(...any)
}

// Need skips the test unless the programs are installed. Under CI it fails.
func Need(t Skipper, programs ...string) {
	for _, program := range programs {
		if _, err := exec.LookPath(program); err != nil {
			Lack(t, program)
		}
	}
}

// Lack skips the test because something is not installed. Under CI it fails.
func Lack(t Skipper, what string) {
	if os.Getenv("CI") == "true" {
		t.Fatal(what + " is not installed")
	}
	t.Skip(what + " is not installed")
}

func need(ts *testscript.TestScript, _ bool, programs []string) {
	t := ts.Value(testKey{}).(testscript.T)
	for _, program := range programs {
		var err error
		if module, ok := strings.CutPrefix(program, "python3:"); ok {
			err = ts.Exec("python3", "-c", "import "+module)
		} else if strings.HasPrefix(program, "/") {
			_, err = os.Stat(program)
		} else {
			_, err = exec.LookPath(program)
		}
		if err != nil {
			Lack(t, program)
		}
	}
}

// bash runs a line and returns its exit status.
func bash(ts *testscript.TestScript, words []string) int {
	need(ts, false, []string{"bash"})
	err := ts.Exec("bash", "-o", "pipefail", "-c", strings.Join(words, " "))
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	ts.Check(err)
	return 0
}

func sh(ts *testscript.TestScript, negated bool, args []string) {
	if code := bash(ts, args); (code != 0) != negated {
		ts.Fatalf("unexpected exit status %d", code)
	}
}

func status(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N 'LINE'")
	}
	if code := bash(ts, args[1:]); strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit status %d, want %s", code, args[0])
	}
}

func gonum(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) == 0 {
		ts.Fatalf("usage: gonum FILE...")
	}
	for _, file := range args {
		ts.Check(dot.Unmarshal([]byte(ts.ReadFile(file)), simple.NewUndirectedGraph()))
	}
}
