package manual

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/cleave/filters/internal/scripttest"
)

var shellBlock = regexp.MustCompile("(?ms)^```sh\n(.*?)^```$")

// smaller makes the recipes quick.
var smaller = strings.NewReplacer(
	"-qc 10", "-qc 5", "-N 50000", "-N 15",
	"0-99", "0-2", "/100", "/3",
	"seq 8", "seq 2", "1-8", "1-2", "/8", "/2", "9 16", "9 10", "9-16", "9-10",
)

// runRecipes runs the blocks of cleave(7) that hold word, with the folder first on
// the PATH, and checks the files that they leave.
func (tr tree) runRecipes(t *testing.T, word, first string) {
	scripttest.Need(t, "bash", "nauty-geng")
	dir := t.TempDir()
	shell := func(script string) string {
		run := exec.Command("bash", "-e", "-o", "pipefail", "-c", script)
		run.Dir = dir
		run.Env = append(run.Environ(), "PATH="+first+":"+tr.bin+":"+os.Getenv("PATH"),
			"HOSTS="+loopback, "HOME="+dir, "PARALLEL_HOME="+dir, "PARALLEL=", "PARALLEL_SSH=", "LC_ALL=C.UTF-8")
		output, err := run.CombinedOutput()
		if err != nil {
			t.Fatalf("%s\n%v:\n%s", script, err, output)
		}
		return string(output)
	}
	must(t, os.WriteFile(filepath.Join(dir, "big.gv"), []byte(tr.read(t, "man/examples/paper.gv")), 0o666))
	for _, block := range shellBlock.FindAllStringSubmatch(tr.read(t, "man/cleave.7.md"), -1) {
		if strings.Contains(block[1], word) {
			shell(smaller.Replace(block[1]))
		}
	}
	// There are 21 connected graphs on five vertices.
	for check, want := range map[string]string{
		`cat all*.json | grep -c '"optimal"'`:                             "21",
		`cat round-2*.json | grep -c '"cost":14'`:                         "2",
		`cover-check --original big.gv cover.gv best.gv | grep -c ' 14,'`: "4",
	} {
		if got := strings.TrimSpace(shell(check)); got != want {
			t.Errorf("%s printed %s, want %s", check, got, want)
		}
	}
}

func TestRecipesOverSSH(t *testing.T) {
	t.Parallel()
	scripttest.Need(t, "parallel", "rsync")
	tr := newTree(t)
	home, bin := startSSHD(t, tr.bin+":"+os.Getenv("PATH"))
	tr.runRecipes(t, "--sshlogin", bin)
	for _, file := range []string{"big.gv", "round-1.json"} {
		if _, err := os.Stat(filepath.Join(home, file)); err != nil {
			t.Errorf("not sent to the server: %v", err)
		}
	}
}

// The stand-in for sbatch answers as a federated cluster does.
func TestRecipesForSlurm(t *testing.T) {
	t.Parallel()
	tr := newTree(t)
	tr.runRecipes(t, "sbatch", filepath.Join(tr.root, "filters", "internal", "manual", "testdata", "slurm"))
}
