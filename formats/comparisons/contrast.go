package comparisons

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// What may stand between the two names of a contrast, likeliest first.
var separators = []string{" - ", " / ", " vs. ", " vs ", " versus ", " – ", " − ", " : ", "_vs_", "-", "/", "–", "−"}

func hasSeparator(label string) bool {
	return slices.ContainsFunc(separators, func(sep string) bool { return len(cuts(label, sep)) > 0 })
}

var (
	hypothesis = lazy.Regexp{Pattern: `\s+==?\s+[01]$`}
	// glht starts each hypothesis with its factor when there are several.
	factorPrefix = lazy.Regexp{Pattern: `^([^\s:]+): (.+ == 0)$`}
)

// bare removes from a label what is not part of the contrast: the "== 0" of
// glht, and the parentheses that SciPy puts around the whole.
func bare(label string) string {
	if strings.Contains(label, "==") || strings.Count(label, "=") == 1 { // names may hold "=" too
		label = hypothesis.Get().ReplaceAllString(label, "")
	}
	if inner, ok := parenthesised(label); ok {
		return inner
	}
	return label
}

// parenthesised returns the inside of a text that is one pair of parentheses.
func parenthesised(s string) (string, bool) {
	if len(s) < 3 || s[0] != '(' || s[len(s)-1] != ')' {
		return "", false
	}
	return s[1 : len(s)-1], balanced(s[1 : len(s)-1])
}

func balanced(s string) bool {
	depth := 0
	for i := 0; i < len(s) && depth >= 0; i++ {
		switch s[i] {
		case '(':
			depth++
		case ')':
			depth--
		}
	}
	return depth == 0
}

// cuts returns the ways to read a label as two names with sep between them.
// Cuts within parentheses count only if there are no others.
func cuts(label, sep string) []pair {
	var outside, inside []pair
	for i := 1; i+len(sep) < len(label) && len(outside)+len(inside) < maxCuts; i++ {
		if !strings.HasPrefix(label[i:], sep) {
			continue
		}
		switch p := (pair{strings.TrimSpace(label[:i]), strings.TrimSpace(label[i+len(sep):])}); {
		case p[0] == "" || p[1] == "":
		case balanced(p[0]) && balanced(p[1]):
			outside = append(outside, p)
		default:
			inside = append(inside, p)
		}
	}
	if len(outside) > 0 {
		return outside
	}
	return inside
}

// splitContrasts reads each label as two names. Where names hold the separator
// themselves, the split is the one that makes every pair of some set of names.
func splitContrasts(labels []string) ([]pair, error) {
	var plain []pair // the split of an incomplete table, if it has no choice
	usable := false
	for _, sep := range separators {
		choices := make([][]pair, 0, len(labels))
		for _, label := range labels {
			c := cuts(label, sep)
			if len(c) == 0 {
				break
			}
			choices = append(choices, c)
		}
		if len(choices) < len(labels) {
			continue
		}
		switch splits := completeSplits(choices); {
		case len(splits) == 1:
			return unwrap(splits[0], sep), nil
		case len(splits) > 1:
			return nil, formats.Errorf(0, "%q could compare %v, or %v; rename the treatments, or give them in two columns",
				labels[0], splits[0][0], splits[1][0])
		}
		if !usable && !slices.ContainsFunc(choices, func(c []pair) bool { return len(c) > 1 }) {
			plain = unwrap(slices.Concat(choices...), sep)
		}
		usable = true
	}
	switch {
	case plain != nil:
		return plain, nil
	case usable:
		return nil, formats.Errorf(0,
			"no way to split contrasts such as %q makes a complete set of pairs; "+
				"give every pair, or the names in two columns", labels[0])
	}
	return nil, formats.Errorf(0,
		"contrasts such as %q are not all written alike; write each as A - B, or give the names in two columns", labels[0])
}

// completeSplits returns the ways to pick one cut of each label so that the
// pairs are all those of a set of names. A cut of the first label gives two of
// the names, and the others are those that some cuts pair with both.
func completeSplits(choices [][]pair) [][]pair {
	var splits [][]pair
	for _, seed := range choices[0] {
		partners := map[string][2]bool{}
		for _, cuts := range choices {
			for _, p := range cuts {
				for s, name := range seed {
					if i := slices.Index(p[:], name); i >= 0 {
						with := partners[p[1-i]]
						with[s] = true
						partners[p[1-i]] = with
					}
				}
			}
		}
		isName := func(s string) bool { return s == seed[0] || s == seed[1] || partners[s] == [2]bool{true, true} }
		var split []pair
		for _, cuts := range choices {
			fit := slices.DeleteFunc(slices.Clone(cuts), func(p pair) bool { return !isName(p[0]) || !isName(p[1]) })
			if len(fit) != 1 {
				break
			}
			split = append(split, fit[0])
		}
		if len(split) == len(choices) && complete(split) {
			splits = append(splits, split)
		}
	}
	return splits
}

// complete reports whether every two of the names in pairs are a pair.
func complete(pairs []pair) bool {
	names := map[string]bool{}
	met := map[pair]bool{}
	for _, p := range pairs {
		if p[0] != p[1] {
			names[p[0]], names[p[1]] = true, true
			met[pair{min(p[0], p[1]), max(p[0], p[1])}] = true
		}
	}
	return len(met) > 0 && len(met) == len(names)*(len(names)-1)/2
}

// unwrap removes the parentheses that emmeans puts around a name that holds an
// arithmetic sign, and the "(x)" or "mean(x)" of marginaleffects around every name.
func unwrap(pairs []pair, sep string) []pair {
	if sep != " - " && sep != " / " {
		return pairs
	}
	wrapped := func(prefix string) bool {
		wraps := func(name string) bool {
			rest, marked := strings.CutPrefix(name, prefix)
			_, enclosed := parenthesised(rest)
			return marked && enclosed
		}
		return table.All(pairs, func(p pair) bool { return wraps(p[0]) && wraps(p[1]) })
	}
	prefix := ""
	if wrapped("mean") {
		prefix = "mean"
	}
	everyName := wrapped(prefix)
	for i := range pairs {
		for s, name := range pairs[i] {
			inner, ok := parenthesised(strings.TrimPrefix(name, prefix))
			if ok && (everyName || strings.ContainsAny(inner, "-+*/")) {
				pairs[i][s] = inner
			}
		}
	}
	return pairs
}
