package comparisons_test

import (
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons"
)

// A fixture is a file within testdata/*.txtar. Its first lines start with "@ "
// for an option or "= " for a line of the expected report, and the rest is the
// input. A line "@ means" in the input starts a table of means.
type fixture struct {
	name, input, means string
	opt                comparisons.Options
	want               []string
}

// usual is what most fixtures say, and what is expected if nothing else is.
const usual = "Birch > Cedar > Ash; Ash/Birch"

func fixtures(t testing.TB) []fixture {
	paths, _ := filepath.Glob("testdata/*.txtar")
	var all []fixture
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			all = append(all, parseFixture(t, file))
		}
	}
	if all == nil {
		t.Fatal("no fixtures")
	}
	return all
}

func parseFixture(t testing.TB, file txtar.File) fixture {
	f := fixture{name: file.Name, input: string(file.Data)}
	for strings.HasPrefix(f.input, "= ") || strings.HasPrefix(f.input, "@ ") {
		var line string
		line, f.input, _ = strings.Cut(f.input, "\n")
		switch option, value, _ := strings.Cut(line[2:], " "); {
		case line[0] == '=':
			f.want = append(f.want, line[2:])
		case option == "alpha":
			f.opt.Alpha, _ = strconv.ParseFloat(value, 64)
		case option == "p-column":
			f.opt.PColumn = value
		case option == "by":
			f.opt.By = strings.Split(value, ",")
		case line == "@ ones same":
			f.opt.Ones = comparisons.Same
		case line == "@ ones different":
			f.opt.Ones = comparisons.Different
		case line == "@ missing same":
			f.opt.Missing = comparisons.Same
		case line == "@ missing different":
			f.opt.Missing = comparisons.Different
		default:
			t.Fatalf("%s: bad option %q", f.name, line)
		}
	}
	f.input, f.means, _ = strings.Cut(f.input, "@ means\n")
	if f.want == nil {
		f.want = []string{usual}
	}
	return f
}

// report returns a line for each warning and panel, or the error.
func (f fixture) report() (lines []string) {
	f.opt.Warn = func(line int, message string) {
		lines = append(lines, fmt.Sprintf("warning: line %d: %s", line, message))
	}
	panels, err := comparisons.Read(strings.NewReader(f.input), f.opt)
	var means *comparisons.Means
	if err == nil && f.means != "" {
		means, err = comparisons.ReadMeans(strings.NewReader(f.means), f.opt.Warn)
	}
	for _, p := range panels {
		if err == nil && means != nil {
			err = means.Assign(p)
		}
		if p.OrderDoubt != "" && p.Means == nil {
			lines = append(lines, "unordered: "+p.OrderDoubt)
		}
		lines = append(lines, summary(p))
	}
	if err != nil {
		return []string{"error: " + err.Error()}
	}
	return lines
}

// summary spells a panel as "[name] treatments in order; pairs that differ".
func summary(p *comparisons.Panel) string {
	order, ranked := p.Order()
	var names, pairs []string
	for i, u := range order {
		names = append(names, p.Treatments[u])
		if p.Means != nil {
			names[i] += fmt.Sprintf(" (%v)", p.Means[u])
		}
		for _, v := range order[:i] {
			if a, b := p.Treatments[u], p.Treatments[v]; p.Differ(u, v) {
				pairs = append(pairs, min(a, b)+"/"+max(a, b))
			}
		}
	}
	slices.Sort(pairs)
	text := strings.Join(names, ", ")
	if ranked {
		text = strings.Join(names, " > ")
	}
	if p.Name != "" {
		text = "[" + p.Name + "] " + text
	}
	return strings.TrimSpace(text + "; " + strings.Join(pairs, " "))
}

// check compares the report with what is expected, in which "..." ends a line early.
func (f fixture) check(t *testing.T) {
	t.Helper()
	got := f.report()
	same := len(got) == len(f.want)
	for i := 0; same && i < len(got); i++ {
		start, cut := strings.CutSuffix(f.want[i], "...")
		same = got[i] == start || cut && strings.HasPrefix(got[i], start)
	}
	if !same {
		t.Errorf("%s\n got: %s\nwant: %s", f.name, strings.Join(got, "\n      "), strings.Join(f.want, "\n      "))
	}
}

func TestFixtures(t *testing.T) {
	for _, f := range fixtures(t) {
		f.check(t)
	}
}

func TestFixturesAsEditorsSaveThem(t *testing.T) {
	utf16 := func(s string) string {
		out := []byte{0xFF, 0xFE}
		for _, r := range s {
			out = append(out, byte(r), byte(r>>8))
		}
		return string(out)
	}
	for name, save := range map[string]func(string) string{
		"CRLF":             func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		"byte-order mark":  func(s string) string { return "\ufeff" + s },
		"colours":          func(s string) string { return "\x1b[1;32m" + strings.ReplaceAll(s, "\n", "\x1b[0m\n") },
		"UTF-16":           utf16,
		"no final newline": func(s string) string { return strings.TrimSuffix(s, "\n") },
	} {
		for _, f := range fixtures(t) {
			f.name = f.name + ", " + name
			f.input = save(f.input)
			f.check(t)
		}
	}
}

// A table that was pasted in part, or has lost a line, is read soundly or refused.
func TestDamagedFixtures(t *testing.T) {
	for _, f := range fixtures(t) {
		lines := strings.SplitAfter(f.input, "\n")
		for i := range lines {
			checkExplained(t, strings.Join(lines[:i], "")+lines[i][:len(lines[i])/2], "", comparisons.Refuse)
			checkExplained(t, strings.Join(slices.Concat(lines[:i], lines[i+1:]), ""), "", comparisons.Same)
		}
	}
}

// FuzzRead starts from the fixtures, and so reaches every layout.
func FuzzRead(f *testing.F) {
	for _, seed := range fixtures(f) {
		f.Add(seed.input, seed.means, uint8(seed.opt.Missing))
	}
	f.Fuzz(func(t *testing.T, input, meansInput string, missing uint8) {
		checkExplained(t, input, meansInput, comparisons.Missing(missing%3))
	})
}

// checkExplained asks for sound panels, or an error about the input.
func checkExplained(t *testing.T, input, meansInput string, missing comparisons.Missing) {
	explained := func(err error) {
		if _, ok := errors.AsType[*formats.Error](err); err != nil && !ok && !errors.Is(err, comparisons.ErrNoMeans) {
			t.Fatalf("the error %q is not about the input", err)
		}
	}
	panels, err := comparisons.Read(strings.NewReader(input), comparisons.Options{Missing: missing})
	explained(err)
	if (err == nil) == (len(panels) == 0) {
		t.Fatalf("%d panels, error %v", len(panels), err)
	}
	means, err := comparisons.ReadMeans(strings.NewReader(meansInput), nil)
	explained(err)
	for _, p := range panels {
		if means != nil {
			explained(means.Assign(p))
		}
		checkSound(t, p)
	}
}

func checkSound(t *testing.T, p *comparisons.Panel) {
	order, _ := p.Order()
	names := map[string]bool{}
	for _, v := range order {
		names[p.Treatments[v]] = true
		if p.Means != nil && (math.IsNaN(p.Means[v]) || math.IsInf(p.Means[v], 0)) {
			t.Errorf("a mean is %v", p.Means[v])
		}
	}
	if n := len(p.Treatments); n < 2 || len(names) != n || names[""] || p.Alike(order).Order() != n {
		t.Errorf("the treatments are %q, in the order %v", p.Treatments, order)
	}
}

func BenchmarkRead(b *testing.B) {
	var table strings.Builder
	table.WriteString("contrast,estimate,p.value\n")
	for i := range 200 {
		for j := range i {
			fmt.Fprintf(&table, "line-%d-line-%d,%d.5,%g\n", i, j, i-j, 1/float64(i-j+2))
		}
	}
	b.SetBytes(int64(table.Len()))
	for b.Loop() {
		if _, err := comparisons.Read(strings.NewReader(table.String()), comparisons.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
