package manual

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A group is the options under one heading of a tool's help.
type group struct{ heading, lines string }

// groups returns the tool's own options, and the groups that it shares with others.
func (tr tree) groups(t *testing.T, tool string) (own group, shared []group) {
	var all []group
	for _, match := range optionGroup.FindAllStringSubmatch(tr.output(t, tool, "--help"), -1) {
		all = append(all, group{match[1], continuation.ReplaceAllString(match[2], " ")})
	}
	if len(all) < 2 || all[0].heading != "Options" {
		t.Fatalf("%s --help has the groups of options %q", tool, all)
	}
	return all[0], all[1:]
}

// options returns the generated part of a page: a tool's own options, or for
// cleave(7) the shared ones.
func (tr tree) options(t *testing.T, page string) string {
	if page == "cleave" {
		return tr.sharedOptions(t)
	}
	own, shared := tr.groups(t, page)
	var kinds []string
	for _, g := range shared {
		kinds = append(kinds, strings.ToLower(strings.TrimSuffix(g.heading, " options")))
	}
	others := fmt.Sprintf("It also takes the %s options of [cleave(7)](cleave.7.md#options).\n\n", and(kinds))
	return optionList(own.lines) + others
}

// sharedOptions describes each shared group once, and fails if tools differ in one.
func (tr tree) sharedOptions(t *testing.T) string {
	var groups []group
	users := map[string][]string{}
	for _, tool := range tr.tools(t) {
		_, shared := tr.groups(t, tool)
		for _, g := range shared {
			if users[g.heading] == nil {
				groups = append(groups, g)
			} else if !slices.Contains(groups, g) {
				t.Errorf("%s: those of %s differ from those of %s", g.heading, tool, users[g.heading][0])
			}
			users[g.heading] = append(users[g.heading], tool)
		}
	}
	text := "\n"
	for _, g := range groups {
		text += fmt.Sprintf("### %s\n\nFor %s.\n%s", g.heading, someOf(users[g.heading], tr.tools(t)), optionList(g.lines))
	}
	return text
}

// someOf names some of the tools, in the shorter way.
func someOf(some, all []string) string {
	others := slices.DeleteFunc(slices.Clone(all), func(tool string) bool { return slices.Contains(some, tool) })
	switch {
	case len(others) == 0:
		return "every tool"
	case len(others) < len(some):
		return "every tool but " + and(others)
	}
	return and(some)
}

func and(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}

var (
	optionGroup  = regexp.MustCompile(`(?m)^(Options|\w+ options):\n((?:  .*\n)+)`)
	optionLine   = regexp.MustCompile(`(?m)^  (?:(-\w), |    )(--[\w-]+)(?:( |\[=)([^\s\]]+)\]?)?  +(.*)$`)
	continuation = regexp.MustCompile(`\n {20,}`)
	flagMention  = regexp.MustCompile(`\B--?[a-zA-Z][a-z-]*\b`)
	markup       = strings.NewReplacer(`\`, `\\`, "*", `\*`, "<", `\<`, "[", `\[`, "`", "\\`")
)

// optionList turns the lines of some options into a definition list.
func optionList(help string) string {
	list := "\n"
	for _, option := range optionLine.FindAllStringSubmatch(help, -1) {
		short, long, joint, value := option[1], option[2], option[3], option[4]
		usage := flagMention.ReplaceAllString(markup.Replace(option[5]), "**$0**")
		if short != "" {
			list += "**" + short + "**, "
		}
		list += "**" + long + "**"
		if value != "" {
			list += fmt.Sprintf(map[string]string{" ": " *%s*", "[=": `\[=*%s*]`}[joint], value)
			usage = regexp.MustCompile(`\b`+regexp.QuoteMeta(value)+`\b`).ReplaceAllString(usage, "*$0*")
		}
		list += "\n: " + strings.ToUpper(usage[:1]) + usage[1:] + ".\n\n"
	}
	return list
}
