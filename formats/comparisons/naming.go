package comparisons

import (
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/lazy"
)

// A key is one thing that sets a panel apart: a factor's level, or, with no
// column, a term or a heading.
type key struct{ column, value string }

func panelName(keys []key) string {
	parts := make([]string, len(keys))
	for i, k := range keys {
		parts[i] = k.value
		if k.column != "" {
			parts[i] = k.column + "=" + k.value
		}
	}
	return strings.Join(parts, ", ")
}

var nextFactor = lazy.Regexp{Pattern: `, [^,=]+ = `}

// headingKeys reads headings such as "$dose", "d$wool: A" and "a = 1, b = 2:".
func headingKeys(headings []string) []key {
	var keys []key
	for _, h := range headings {
		switch {
		case h == "$contrasts" || h == "$emmeans" || h == "$lsmeans":
		case h[0] == '$' || h[0] == '[':
			keys = append(keys, key{value: strings.ReplaceAll(strings.TrimPrefix(h, "$"), "`", "")})
		case strings.HasSuffix(h, ":") && strings.Contains(h, " = "):
			for rest := strings.TrimSuffix(h, ":"); rest != ""; {
				part := rest
				if at := nextFactor.Get().FindStringIndex(rest); at == nil {
					rest = ""
				} else {
					part = rest[:at[0]]
					rest = rest[at[0]+len(", "):]
				}
				column, value, _ := strings.Cut(part, " = ")
				keys = append(keys, key{strings.TrimSpace(column), strings.TrimSpace(value)})
			}
		default:
			_, h, _ = strings.Cut(h, "$")
			column, value, _ := strings.Cut(h, ": ")
			keys = append(keys, key{column, value})
		}
	}
	return keys
}

// nameApart distinguishes the panels that would have the same name: by the titles
// of their tables if those all differ, and otherwise by numbers.
func nameApart(panels []*Panel) {
	namesakes := map[string][]*Panel{}
	for _, p := range panels {
		namesakes[p.Name] = append(namesakes[p.Name], p)
	}
	for name, group := range namesakes {
		var titles []string
		for _, p := range group {
			titles = append(titles, p.title)
		}
		titled := len(distinct(titles)) == len(group) && !slices.Contains(titles, "")
		for i, p := range group {
			switch {
			case len(group) == 1:
			case titled:
				p.Name = strings.TrimSuffix(p.title+", "+name, ", ")
			default:
				p.Name = strings.TrimPrefix(fmt.Sprintf("%s, table %d", name, i+1), ", ")
			}
		}
	}
}
