package manual

import (
	"fmt"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/cpuguy83/go-md2man/v2/md2man"

	"example.com/cleave/filters/internal/scripttest"
)

// date stands at the foot of every page. It changes with a release.
const date = "2026-12-19"

// preamble takes a page's name, its section, its name in capitals and the date.
const preamble = `.\" Generated from %s.%s.md.
.TH %s %[2]s %[4]s cleave "cleave manual"
.nr HY 0
.nh
.ad l`

var (
	code    = regexp.MustCompile("(?ms)^```.*?^```$|`[^`\n]+`")
	title   = regexp.MustCompile(`\A.*\n(=+\n)?`)
	picture = regexp.MustCompile(`!\[[^]]*\]\([^)]*\)`)
	comment = regexp.MustCompile(`(?m)^<!--.*-->$`)

	tableParts = regexp.MustCompile(`(?ms)^\.TS\n.*?^\.TE$`)
	textBlock  = regexp.MustCompile(`(?s)T\{\n.*?\nT\}`)

	// Left alone, these would be typeset as dashes, quotes and accents, which no
	// shell takes when they are pasted.
	typewriter = strings.NewReplacer(`\\`, `\e`, `\-`, `\-`, "-", `\-`, "'", `\(aq`, "`", `\(ga`, "~", `\(ti`, "^", `\(ha`)
)

// outsideCode changes all of a page but its code.
func outsideCode(page string, change func(prose string) string) string {
	var out strings.Builder
	done := 0
	for _, span := range code.FindAllStringIndex(page, -1) {
		out.WriteString(change(page[done:span[0]]) + page[span[0]:span[1]])
		done = span[1]
	}
	return out.String() + change(page[done:])
}

// roff converts a page, and tidies what mandoc would object to.
func roff(name, section, page string) string {
	page = outsideCode(title.ReplaceAllString(page, "# title\n"), func(prose string) string {
		return localLink.ReplaceAllString(comment.ReplaceAllString(picture.ReplaceAllString(prose, ""), ""), "$1")
	})
	var lines []string
	var example, table, cell bool // whether the line is in one
	for line := range strings.Lines(tableParts.ReplaceAllStringFunc(string(md2man.Render([]byte(page))), widen)) {
		line = strings.TrimRight(line, " \n")
		switch {
		case line == "" && !example, line == ".nh":
			continue
		case line == ".TH title":
			line = fmt.Sprintf(preamble, name, section, strings.ToUpper(name), date)
		case line == ".EX":
			example = true
			line = ".RS 2\n.EX"
			if !strings.HasPrefix(lines[len(lines)-1], ".S") {
				line = ".PP\n" + line
			}
		case line == ".EE":
			example = false
			line = ".EE\n.RE"
		case example:
			line = typewriter.Replace(expandTabs(line))
		case line == ".TS" || line == ".TE":
			table = !table
		case table && (!cell || strings.HasPrefix(line, "T}")):
			cell = strings.HasSuffix(line, "T{")
			line = typewriter.Replace(line)
		case line[0] != '.' && line[0] != '\'':
			line = ascii(typewriter.Replace(line))
			if lines[len(lines)-1] != ".TP" {
				line = fold(line)
			}
		}
		lines = append(lines, line)
	}
	return ascii(strings.Join(lines, "\n") + "\n")
}

// widen lets the columns of a table that hold running text fill the line.
func widen(table string) string {
	parts := strings.SplitN(table, "\n", 5) // .TS, the options, two formats and the rows
	columns := strings.Fields(parts[2])
	for row := range strings.Lines(textBlock.ReplaceAllString(parts[4], "T{")) {
		for i, cell := range strings.Split(row, "\t") {
			if strings.HasPrefix(cell, "T{") && i < len(columns) {
				columns[i] = "lx"
			}
		}
	}
	return strings.Join([]string{parts[0], parts[1], strings.Join(columns, " ") + ".", parts[4]}, "\n")
}

// fold breaks a line of text at spaces, to keep it under 80 bytes.
func fold(line string) string {
	const width = 78
	if len(line) <= width {
		return line
	}
	at := strings.LastIndexByte(line[:width], ' ')
	if at <= 0 {
		at = strings.IndexByte(line, ' ')
	}
	if at <= 0 {
		return line
	}
	rest := strings.TrimLeft(line[at:], " ")
	if strings.HasPrefix(rest, ".") {
		rest = `\&` + rest
	}
	return strings.TrimRight(line[:at], " ") + "\n" + fold(rest)
}

// expandTabs lays a line out as a terminal would.
func expandTabs(line string) string {
	for {
		before, after, found := strings.Cut(line, "\t")
		if !found {
			return line
		}
		line = before + strings.Repeat(" ", 8-utf8.RuneCountInString(before)%8) + after
	}
}

func ascii(text string) string {
	var out strings.Builder
	for _, r := range text {
		if r < utf8.RuneSelf {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, `\[u%04X]`, r)
		}
	}
	return out.String()
}

func TestMandocAcceptsThePages(t *testing.T) {
	scripttest.Need(t, "mandoc")
	tr := tree{root: scripttest.Root(t)}
	lint := exec.Command("mandoc", append([]string{"-T", "lint"}, tr.glob(t, "man/man?/*")...)...)
	lint.Dir = tr.root
	if out, err := lint.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, out)
	}
}
