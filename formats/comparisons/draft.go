package comparisons

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"example.com/cleave/formats"
)

// A pair is two treatments, in the order written.
type pair [2]string

func (p pair) String() string { return fmt.Sprintf("%q and %q", p[0], p[1]) }

// A comparison is what one row or cell says.
type comparison struct {
	pair
	line    int
	outcome outcome
	// rounded is the p-value as printed, if it rounds to alpha.
	rounded string
	// lead is positive if the first treatment is higher and negative if the
	// second is. It is NaN if the table does not say.
	lead float64
}

// A draft is a panel's comparisons, not yet checked against one another.
type draft struct {
	keys   []key
	source string
	line   int
	// names gives the first treatments their order; the others follow as met.
	names       []string
	comparisons []comparison
	means       map[string]float64
	// additive says that the leads are differences, which add up along a path.
	additive bool
	// doubt says why the leads must not be used.
	doubt string
	// splitBy names the columns by which no pair would repeat, if there are any.
	splitBy string
}

// where names the panel within a message.
func (d *draft) where() string {
	if len(d.keys) == 0 {
		return ""
	}
	return fmt.Sprintf(" in panel %q", panelName(d.keys))
}

// treatments returns the names that have a result, and those that have none.
func (d *draft) treatments() (tested, untested []string) {
	names := slices.Clone(d.names)
	hasResult := map[string]bool{}
	for _, c := range d.comparisons {
		names = append(names, c.pair[:]...)
		if c.outcome >= alike {
			hasResult[c.pair[0]], hasResult[c.pair[1]] = true, true
		}
	}
	for _, name := range distinct(names) {
		if hasResult[name] {
			tested = append(tested, name)
		} else {
			untested = append(untested, name)
		}
	}
	return tested, untested
}

// distinct returns the items without repeats, in their order.
func distinct[T comparable](items []T) []T {
	seen := map[T]bool{}
	var kept []T
	for _, item := range items {
		if !seen[item] {
			seen[item] = true
			kept = append(kept, item)
		}
	}
	return kept
}

// settle checks that the draft has one answer for every pair.
func (d *draft) settle(opt Options) (*Panel, error) {
	p := &Panel{Name: panelName(d.keys), Source: d.source, keys: d.keys}
	p.Treatments, p.Untested = d.treatments()
	n := len(p.Treatments)
	switch {
	case n == 0:
		return nil, formats.Errorf(d.line,
			"every comparison%s is NA, so there is nothing to display; check that the test could estimate an error", d.where())
	case n > maxTreatments:
		return nil, formats.Errorf(d.line, "%d treatments%s are more than the %d that a panel can hold; give smaller panels",
			n, d.where(), maxTreatments)
	}
	index := make(map[string]int, n)
	for v, name := range p.Treatments {
		index[name] = v
	}
	d.rank(p, index)
	said, err := d.collate(index, opt)
	if err != nil {
		return nil, err
	}
	if err := d.checkSpelling(p.Treatments, said, opt); err != nil {
		return nil, err
	}
	p.differ = make([]bool, n*n)
	for u := range n {
		for v := u + 1; v < n; v++ {
			c := said[[2]int{u, v}]
			differ := opt.Missing == Different
			if c != nil && c.outcome >= alike {
				differ = c.outcome == differs
			} else if opt.Missing == Refuse {
				return nil, d.missing(pair{p.Treatments[u], p.Treatments[v]}, c)
			}
			p.differ[u*n+v], p.differ[v*n+u] = differ, differ
		}
	}
	for _, name := range p.Untested {
		opt.warnf(d.line, "%q%s has only NA comparisons and gets no letter", name, d.where())
	}
	for _, name := range p.Treatments {
		m, ok := d.means[name]
		if !ok {
			p.Means = nil
			break
		}
		p.Means = append(p.Means, m)
	}
	return p, nil
}

// checkSpelling looks for two names that are nearly the same and are never
// compared, which is how a slip in typing shows.
func (d *draft) checkSpelling(names []string, said map[[2]int]*comparison, opt Options) error {
	first := map[string]int{}
	for v, name := range names {
		plain := strings.ToLower(strings.TrimRight(strings.Join(strings.Fields(norm.NFKC.String(name)), ""), "."))
		u, ok := first[plain]
		if !ok {
			first[plain] = v
		} else if said[[2]int{u, v}] == nil {
			slip := formats.Errorf(d.line, "%+q and %+q%s look like one treatment and are never compared; spell it one way",
				names[u], name, d.where())
			if opt.Missing == Refuse {
				return slip
			}
			opt.warn(slip)
		}
	}
	return nil
}

func (d *draft) missing(names pair, c *comparison) error {
	err := formats.Errorf(d.line, "the table has no comparison of %v%s", names, d.where())
	if c != nil {
		err = formats.Errorf(c.line, "the comparison of %v%s is NA", names, d.where())
	}
	return err.With("; say what that means with %v or %v",
		formats.Setting{Option: "Missing", Value: "same"}, formats.Setting{Option: "Missing", Value: "different"})
}

// collate returns the comparison of each pair of the treatments in index, the
// lower number first.
func (d *draft) collate(index map[string]int, opt Options) (map[[2]int]*comparison, error) {
	said := map[[2]int]*comparison{}
	var repeated *comparison
	for i := range d.comparisons {
		c := &d.comparisons[i]
		u, hasU := index[c.pair[0]]
		v, hasV := index[c.pair[1]]
		if !hasU || !hasV {
			continue
		}
		at := [2]int{min(u, v), max(u, v)}
		switch old := said[at]; {
		case old == nil || old.outcome < alike:
			said[at] = c
			if c.rounded != "" {
				opt.warnf(c.line,
					"p = %s for %v%s may be rounded from either side of %v, and is taken as written; "+
						"save the table with more digits",
					c.rounded, c.pair, d.where(), opt.Alpha)
			}
		case c.outcome >= alike && c.outcome != old.outcome:
			return nil, d.orSplit(formats.Errorf(c.line, "%v%s %s here but %s on line %d; correct one",
				c.pair, d.where(), describe(c.outcome), describe(old.outcome), old.line))
		case c.pair == old.pair:
			repeated = cmp.Or(repeated, c)
		}
	}
	if repeated != nil {
		opt.warn(d.orSplit(formats.Errorf(repeated.line, "%v%s are compared again, with the same outcome; remove one",
			repeated.pair, d.where())))
	}
	return said, nil
}

// orSplit adds to a message about a repeated pair the column that would separate the two.
func (d *draft) orSplit(err *formats.Error) *formats.Error {
	if d.splitBy == "" {
		return err
	}
	return err.With(", or if they belong to different panels, give %v", formats.Setting{Option: "By", Value: d.splitBy})
}

func describe(o outcome) string {
	if o == differs {
		return "differ"
	}
	return "do not differ"
}
