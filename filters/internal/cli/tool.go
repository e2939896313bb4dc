// Package cli is the command line that all of cleave's tools share: the common
// options, the help, the output that is never left half written, signals, exit
// statuses, messages and the progress line.
//
// It knows nothing of graphs. A tool declares its flags and calls [Tool.Main],
// in which it uses [Load], [Run.Search] and [Run.Emit]. Package frame builds the
// tools that filter graphs on it.
package cli

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/mattn/go-isatty"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// About is what a tool says of itself in --help.
type About struct {
	Name string
	// Summary is one line, in lower case, without a full stop.
	Summary string
	// Details is a paragraph or two, wrapped at 80 columns.
	Details string
	// Examples are shell commands that run anywhere. Each begins with "$ " and is
	// followed by what it prints, which a test compares. Lines that begin with
	// "# " are comments.
	Examples string
}

// A Tool is a command line under construction.
type Tool struct {
	about  About
	cmd    *cobra.Command
	checks []func() error

	headings map[*pflag.Flag]string // of the shared flags
	advice   map[setting]string

	output         string
	companion      companion
	quiet, verbose bool
	version        bool
	shell          string
}

// New returns a tool with the options that every tool has: -o, -q, -v, -h,
// --version and --completion.
func New(about About) *Tool {
	t := &Tool{about: about, cmd: &cobra.Command{
		Use: about.Name, Short: about.Summary, Args: cobra.ArbitraryArgs, SilenceErrors: true, SilenceUsage: true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
	}}
	t.headings = map[*pflag.Flag]string{}
	t.advice = map[setting]string{}
	t.Flags().SortFlags = false
	return t
}

// Flags returns the tool's flags, to which it may add its own. A word in
// backquotes in a flag's usage names its value. Flags appear in --help and in
// the manual in the order in which they were added.
func (t *Tool) Flags() *pflag.FlagSet { return t.cmd.Flags() }

// Shared puts the flags that add declares under a heading of their own in --help.
// They must be the same in every tool, since cleave(7) describes them for all.
func (t *Tool) Shared(heading string, add func()) {
	earlier := map[*pflag.Flag]bool{}
	t.Flags().VisitAll(func(flag *pflag.Flag) { earlier[flag] = true })
	add()
	t.Flags().VisitAll(func(flag *pflag.Flag) {
		if !earlier[flag] {
			t.headings[flag] = heading
		}
	})
}

// Advise adds advice to the error that a flag gives for any of the values.
func (t *Tool) Advise(flag, advice string, values ...string) {
	for _, value := range values {
		t.advice[setting{flag, value}] = advice
	}
}

// A setting is a flag's name with a value.
type setting struct{ flag, value string }

// Check adds a test of the flags, made before any input is read. Its error is
// reported as bad usage.
func (t *Tool) Check(check func() error) { t.checks = append(t.checks, check) }

// Exclusive makes it bad usage to give the flag name with any of the others.
func (t *Tool) Exclusive(name string, others ...string) {
	t.Check(func() error {
		for _, other := range others {
			if t.Flags().Changed(name) && t.Flags().Changed(other) {
				return fmt.Errorf("--%s and --%s do not go together; give one of them", name, other)
			}
		}
		return nil
	})
}

// Main parses the command line, calls work, and exits with the run's status. An
// error from work is reported as by [Run.Fail].
func (t *Tool) Main(work func(*Run) error) { os.Exit(t.execute(work)) }

func (t *Tool) addCommonFlags() {
	flags := t.Flags()
	flags.StringVarP(&t.output, "output", "o", "", "write to `FILE`, which is replaced only once the whole result is written")
	flags.BoolVarP(&t.quiet, "quiet", "q", false, "print nothing but errors on standard error")
	flags.BoolVarP(&t.verbose, "verbose", "v", false, "say on standard error what was read and done")
	Choice(t, &t.shell, "completion", "", "print the completion script for `SHELL`", "bash", "zsh", "fish")
	flags.BoolVar(&t.version, "version", false, "print the version")
	flags.BoolP("help", "h", false, "print the options and some examples")
	t.Exclusive("quiet", "verbose")
	t.Check(t.requireFileNames)
}

func (t *Tool) execute(work func(*Run) error) int {
	t.Shared("Common options", t.addCommonFlags)
	t.completeValues()

	status := int(Done)
	show := func(print func(io.Writer) error) {
		if err := print(os.Stdout); err != nil {
			newConsole(t.about.Name).say("standard output: " + cause(err).Error())
			status = int(Bad)
		}
	}
	t.cmd.SetHelpFunc(func(*cobra.Command, []string) { show(t.printHelp) })
	t.cmd.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return t.explain(err) })
	t.cmd.RunE = func(_ *cobra.Command, files []string) error {
		switch {
		case t.version:
			show(t.printVersion)
			return nil
		case t.shell != "":
			show(t.printCompletion)
			return nil
		}
		for _, check := range t.checks {
			if err := check(); err != nil {
				return err
			}
		}
		if len(files) == 0 && isTerminal(os.Stdin) {
			return errNoInput
		}
		status = t.run(files, work)
		return nil
	}
	switch err := t.cmd.Execute(); {
	case errors.Is(err, errNoInput):
		fmt.Fprint(os.Stderr, t.shortUsage())
	case err != nil:
		newConsole(t.about.Name).say(err.Error())
	default:
		return status
	}
	return int(Bad)
}

func takesFile(flag *pflag.Flag) bool {
	value, _ := pflag.UnquoteUsage(flag)
	return value == "FILE" || value == "ORIGINAL"
}

// requireFileNames keeps a shell's unset variable from turning an option off.
func (t *Tool) requireFileNames() (err error) {
	t.Flags().Visit(func(flag *pflag.Flag) {
		if takesFile(flag) && flag.Value.String() == "" {
			err = fmt.Errorf("--%s has an empty value; name a file", flag.Name)
		}
	})
	return err
}

var errNoInput = errors.New("no input")

func isTerminal(f *os.File) bool {
	return isatty.IsTerminal(f.Fd()) || isatty.IsCygwinTerminal(f.Fd())
}
