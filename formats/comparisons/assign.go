package comparisons

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/table"
)

// Assign sets p.Means from the rows that belong to the panel. It is an error if
// a treatment has none, or two that disagree; the error is [ErrNoMeans] if no
// treatment has any, and otherwise a [*formats.Error].
func (m *Means) Assign(p *Panel) error {
	found, err := m.match(p, joinedNames)
	if err == nil && len(found) == 0 {
		found, err = m.match(p, singleNames)
	}
	if factor := numberedFactor(p.Treatments); err == nil && len(found) == 0 && factor != "" {
		found, err = m.match(p, func(levels []key) []string {
			if len(levels) != 1 || levels[0].column != "" {
				return nil
			}
			return spellings(key{factor, levels[0].value})
		})
	}
	if err != nil {
		return err
	}
	if len(found) == 0 {
		return ErrNoMeans
	}
	means := make([]float64, len(p.Treatments))
	for v, name := range p.Treatments {
		row, ok := found[name]
		if !ok {
			return formats.Errorf(0, "there is no mean for %q; add it, spelled as in the comparisons", name)
		}
		means[v] = row.value
	}
	p.Means = means
	return nil
}

// numberedFactor returns the word that every name has before a number, as
// emmeans writes the levels of a numeric factor, or "".
func numberedFactor(names []string) string {
	factor := strings.TrimRight(names[0], "0123456789.-")
	for _, name := range names {
		if level, ok := strings.CutPrefix(name, factor); !ok || !isNumber(level) {
			return ""
		}
	}
	return factor
}

// match returns the row of each treatment that some row's levels spell.
func (m *Means) match(p *Panel, spell func([]key) []string) (map[string]meanRow, error) {
	found := map[string]meanRow{}
	for _, row := range m.rows {
		levels, ok := row.within(p)
		if !ok || !row.known {
			continue
		}
		names := spell(levels)
		i := slices.IndexFunc(names, func(name string) bool { return slices.Contains(p.Treatments, name) })
		if i < 0 {
			continue
		}
		if old, ok := found[names[i]]; ok && old.value != row.value {
			return nil, formats.Errorf(row.line, "%q has another mean on line %d; give each treatment one", names[i], old.line)
		}
		found[names[i]] = row
	}
	return found, nil
}

// within reports whether the row belongs to the panel, and returns its levels
// but for those that the panel fixes.
func (r meanRow) within(p *Panel) ([]key, bool) {
	var rest []key
	for _, level := range r.levels {
		i := slices.IndexFunc(p.keys, func(k key) bool { return k.column != "" && k.column == level.column })
		switch {
		case i >= 0 && !sameLevel(p.keys[i].value, level.value):
			return nil, false
		case i < 0 && !slices.Contains(p.keys, key{value: level.value}):
			rest = append(rest, level)
		}
	}
	return rest, true
}

// sameLevel also equates 1 and 1.0.
func sameLevel(a, b string) bool {
	x, okA := table.Number(a)
	y, okB := table.Number(b)
	return a == b || okA && okB && x == y
}

// spellings returns the ways a level may appear in a treatment's name: emmeans
// writes "dose0.5" for the level 0.5 of dose, and "dose1" for 1.0.
func spellings(level key) []string {
	values := []string{level.value}
	if isNumber(level.value) && strings.Contains(level.value, ".") {
		values = append(values, strings.TrimSuffix(strings.TrimRight(level.value, "0"), "."))
	}
	for _, value := range values {
		values = append(values, level.column+value)
	}
	return distinct(values)
}

// joinedNames returns the names that a row's named columns may make together.
func joinedNames(levels []key) []string {
	levels = slices.DeleteFunc(slices.Clone(levels), func(k key) bool { return k.column == "" })
	if len(levels) == 0 || len(levels) > maxFactors {
		return nil
	}
	var all []string
	for _, sep := range []string{" ", ":", ",", ", ", ".", "_"} {
		names := spellings(levels[0])
		for _, level := range levels[1:] {
			var longer []string
			for _, name := range names {
				for _, s := range spellings(level) {
					longer = append(longer, name+sep+s, s+sep+name)
				}
			}
			names = longer
		}
		all = append(all, names...)
	}
	return distinct(all)
}

// singleNames returns the names that the first named column makes alone, or,
// if there is none, the row's name.
func singleNames(levels []key) []string {
	if len(levels) == 0 {
		return nil
	}
	first := levels[0]
	if len(levels) > 1 && first.column == "" && isIndex([]string{first.value}) {
		first = levels[1]
	}
	return spellings(first)
}
