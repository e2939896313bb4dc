// Scc-letters gives the shortest compact letter display for a table of pairwise
// comparisons. See scc-letters(1).
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"example.com/cleave/core/letters"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons"
	"example.com/cleave/formats/display"
)

var about = cli.About{
	Name:    "scc-letters",
	Summary: "find the shortest compact letter display for pairwise comparisons",
	Details: `Gives each treatment letters, so that two share one exactly when they do not
differ significantly, and proves that no display is shorter. It reads long
tables and matrices of p-values as R, Python, SAS and SPSS save or print them.`,
	Examples: `# Only A and C differ.
$ printf 'group1,group2,p\nA,B,0.3\nA,C,0.01\nB,C,0.2\n' | scc-letters -T text
treatment  letters
A          a
B          ab
C           b

# As TukeyHSD prints it. The differences put the highest first.
$ printf '    diff p adj\nB-A  4.1 0.012\nC-A  5.0 0.003\nC-B  0.9 0.710\n' | scc-letters -T markdown
| treatment | letters |
| --------- | ------- |
| C         | a       |
| B         | a       |
| A         | b       |`,
}

func main() {
	tool := cli.New(about)
	opt := addOptions(tool)
	tool.Main(func(r *cli.Run) error { return (&command{Run: r, options: opt}).run() })
}

// A command is one run of the tool.
type command struct {
	*cli.Run
	*options
	means *comparisons.Means
}

func (c *command) run() (err error) {
	if c.meansFile != "" {
		c.means, err = load(c.Run, c.meansFile, comparisons.Options{Sheet: c.meansSheet}, readMeans)
		if err != nil {
			return err
		}
	}
	writer := display.Writer{Format: c.format(c.Terminal())}
	emit := func(panels ...*display.Panel) error {
		return c.Emit(func(w io.Writer) error { return writer.Write(w, panels...) })
	}
	var picture []*display.Panel
	for _, file := range c.Files {
		panels, err := c.read(file)
		if err != nil {
			c.Fail(err)
			continue
		}
		for _, p := range panels {
			solved := c.solve(cli.Place(file), p)
			if writer.Format == display.SVG {
				picture = append(picture, solved)
			} else if err := emit(solved); err != nil {
				return err
			}
		}
	}
	if picture != nil {
		return emit(picture...)
	}
	return nil
}

// A reader parses comparisons or means.
type reader[T any] func(io.Reader, comparisons.Options) (T, error)

// load reads an input, and puts its place before its warnings and its error.
func load[T any](r *cli.Run, file string, opt comparisons.Options, read reader[T]) (T, error) {
	return cli.Load(r, file, func(in io.Reader, place string) (T, error) {
		var warnings []error
		opt.Notify = func(warning *formats.Error) { warnings = append(warnings, cli.Locate(place, warning)) }
		value, err := read(in, opt)
		if err != nil {
			return value, cli.Locate(place, err)
		}
		for _, warning := range warnings {
			r.Warnf("%v", warning)
		}
		return value, nil
	})
}

// readMeans reads the file of --means, whose sheet has a flag of its own.
func readMeans(in io.Reader, opt comparisons.Options) (*comparisons.Means, error) {
	means, err := comparisons.ReadMeansWith(in, opt)
	if fault, ok := errors.AsType[*formats.Error](err); ok {
		return nil, formats.Errorf(fault.Line, "%s", fault.Reword(func(formats.Setting) string { return "--means-sheet" }))
	}
	return means, err
}

// read returns the panels of a file, with the means of --means.
func (c *command) read(file string) ([]*comparisons.Panel, error) {
	panels, err := load(c.Run, file, c.reading(), comparisons.Read)
	if err == nil && c.means != nil {
		err = c.assignMeans(panels)
	}
	if len(c.Files) > 1 {
		for _, p := range panels {
			p.Name = label(cli.Place(file), p)
		}
	}
	return panels, err
}

// assignMeans lets some panels go without, as the other terms of a model must.
func (c *command) assignMeans(panels []*comparisons.Panel) error {
	place := cli.Place(c.meansFile)
	var without []string
	for _, p := range panels {
		switch err := c.means.Assign(p); {
		case errors.Is(err, comparisons.ErrNoMeans):
			without = append(without, p.Name)
		case err != nil:
			return cli.Locate(place, err)
		}
	}
	if len(without) == len(panels) {
		return fmt.Errorf("%s: there is no mean for %q or any other treatment; spell the names as in the comparisons",
			place, panels[0].Treatments[0])
	}
	for _, name := range without {
		c.Warnf("%s: there are no means for panel %q", place, name)
	}
	return nil
}

func label(place string, p *comparisons.Panel) string {
	if p.Name == "" {
		return place
	}
	return place + ": " + p.Name
}

// solve puts a panel's treatments in order and finds their letters.
func (c *command) solve(place string, p *comparisons.Panel) *display.Panel {
	place = label(place, p)
	if len(c.Files) > 1 {
		place = p.Name
	}
	order, ranked := p.Order()
	if c.reverse {
		slices.Reverse(order)
	}
	out := &display.Panel{Name: p.Name, Untested: p.Untested, Alike: p.Alike(order), Alphabet: c.alphabet}
	for _, v := range order {
		out.Treatments = append(out.Treatments, p.Treatments[v])
		if p.Means != nil {
			out.Means = append(out.Means, p.Means[v])
		}
	}
	n := len(order)
	basis := "as in the input"
	if p.Means != nil {
		basis = "by their means"
	} else if ranked {
		basis = "by their differences"
	} else if p.OrderDoubt != "" {
		c.Warnf("%s: the order is the input's, not that of the means, as %s; give the means with --means FILE",
			place, p.OrderDoubt)
	}
	c.Verbosef("%s: %s", place, p.Source)
	c.Verbosef("%s: %s, ordered %s; %s of %d", place, formats.Count(n, "treatment"), basis,
		formats.Count(n*(n-1)/2-out.Alike.Size(), "differing pair"), n*(n-1)/2)

	c.Search(c.solver, place, func(ctx context.Context, opt search.Options) search.Result {
		out.Display = letters.Solve(ctx, out.Alike, letters.Options{Options: opt, Minimize: c.objective()})
		return out.Display.Result
	})
	// Search has spoken for the letters in all, but not for the different ones.
	if d := out.Display; d.Minimize == letters.Distinct && d.DistinctBound < len(d.Sets) {
		c.Warnf("%s: %s", place, out.Caveat())
	}
	return out
}
