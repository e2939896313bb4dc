package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// release is the version of the source. A build from a checkout adds the commit.
const release = "0.1.0"

func (t *Tool) printVersion(w io.Writer) error {
	build := runtime.Version()
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			switch {
			case setting.Key == "vcs.revision":
				build += fmt.Sprintf(", commit %.12s", setting.Value)
			case setting.Key == "vcs.modified" && setting.Value == "true":
				build += ", modified"
			}
		}
	}
	_, err := fmt.Fprintf(w, "%s (cleave) %s (%s)\n", t.about.Name, release, build)
	return err
}

func (t *Tool) usageLine() string {
	return fmt.Sprintf("%s: %s\n\nUsage: %[1]s [options] [FILE...]\n", t.about.Name, t.about.Summary)
}

func (t *Tool) shortUsage() string {
	return t.usageLine() + fmt.Sprintf("Name a file, or pipe one in. \"%s --help\" has the options and examples.\n", t.about.Name)
}

// printHelp prints the help. The manual's option lists are made from it.
func (t *Tool) printHelp(w io.Writer) error {
	var text strings.Builder
	text.WriteString(t.usageLine())
	if details := strings.TrimSpace(t.about.Details); details != "" {
		text.WriteString("\n" + details + "\n")
	}
	headings := []string{""}
	flags := map[string][]*pflag.Flag{}
	t.Flags().VisitAll(func(flag *pflag.Flag) {
		heading := t.headings[flag]
		if !slices.Contains(headings, heading) {
			headings = append(headings, heading)
		}
		flags[heading] = append(flags[heading], flag)
	})
	for _, heading := range headings {
		fmt.Fprintf(&text, "\n%s:\n", cmp.Or(heading, "Options"))
		for _, flag := range flags[heading] {
			describe(&text, flag)
		}
	}
	fmt.Fprintf(&text, "\nThe manual pages are %s(1) and cleave(7).\n\nExamples:\n", t.about.Name)
	for line := range strings.Lines(strings.Trim(t.about.Examples, "\n") + "\n") {
		if line != "\n" {
			text.WriteString("  ")
		}
		text.WriteString(line)
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// describe writes the lines of the help for one flag.
func describe(text *strings.Builder, flag *pflag.Flag) {
	const indent, width = 26, 80
	value, usage := pflag.UnquoteUsage(flag)
	line := "      --" + flag.Name + " " + value
	if value != "" && flag.NoOptDefVal != "" {
		line = "      --" + flag.Name + "[=" + value + "]"
	}
	if flag.Shorthand != "" {
		line = "  -" + flag.Shorthand + "," + line[5:]
	}
	line = fmt.Sprintf("%-*s", indent-1, strings.TrimRight(line, " ")+" ")
	if flag.DefValue != "" && flag.DefValue != "0" && flag.DefValue != "false" && flag.DefValue != "[]" {
		usage += " (default " + flag.DefValue + ")"
	}
	for word := range strings.FieldsSeq(usage) {
		if len(line)+1+len(word) > width {
			text.WriteString(line + "\n")
			line = strings.Repeat(" ", indent-1)
		}
		line += " " + word
	}
	text.WriteString(line + "\n")
}

func (t *Tool) printCompletion(w io.Writer) error {
	switch t.shell {
	case "bash":
		return t.cmd.GenBashCompletionV2(w, true)
	case "zsh":
		return t.cmd.GenZshCompletion(w)
	}
	return t.cmd.GenFishCompletion(w, true)
}

// completeValues tells the shells what may follow each flag: its choices, a
// file's name, or nothing that they could know.
func (t *Tool) completeValues() {
	t.Flags().VisitAll(func(flag *pflag.Flag) {
		complete := cobra.NoFileCompletions
		if choice, ok := flag.Value.(interface{ Choices() []string }); ok {
			complete = cobra.FixedCompletions(choice.Choices(), cobra.ShellCompDirectiveNoFileComp)
		} else if flag.NoOptDefVal != "" || takesFile(flag) {
			return
		}
		// This fails only for a flag that is unknown or registered already.
		_ = t.cmd.RegisterFlagCompletionFunc(flag.Name, complete)
	})
}

// explain turns an error of the flag parser into a line that says what to do.
func (t *Tool) explain(err error) error {
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		why := bad.Unwrap().Error()
		if strings.HasPrefix(why, "strconv.") {
			why = "it is not a valid " + bad.GetFlag().Value.Type()
		}
		if advice := t.advice[setting{bad.GetFlag().Name, bad.GetValue()}]; advice != "" {
			why += "; " + advice
		}
		return fmt.Errorf("--%s %q: %s", bad.GetFlag().Name, bad.GetValue(), why)
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		typed := unknown.GetSpecifiedName()
		if group := unknown.GetSpecifiedShortnames(); group != "" {
			typed = group
		}
		var names []string
		t.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
		if name := nearest(typed, names); name != "" && len(typed) > 2 {
			return fmt.Errorf("%w; did you mean --%s?", err, name)
		}
	}
	return fmt.Errorf("%w; see %s --help", err, t.about.Name)
}

// nearest returns the name that typed begins or is a slip for, if there is one.
func nearest(typed string, names []string) (best string) {
	least := maxTypos + 1
	for _, name := range names {
		d := editDistance(typed, name)
		if strings.HasPrefix(name, typed) {
			d = 0
		}
		if d < least {
			best = name
			least = d
		}
	}
	return best
}

// editDistance is the Levenshtein distance, by dynamic programming on one row.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			above := row[j+1]
			row[j+1] = min(diagonal, row[j]+1, above+1)
			diagonal = above
		}
	}
	return row[len(b)]
}
