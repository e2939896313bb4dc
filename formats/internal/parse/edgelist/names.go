package edgelist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Names for the two ends, after [plain]. The firm ones are seldom vertices.
var (
	firmSource = regexp.MustCompile(`^(source|src|from)(node|vertex)?(id|name|label)?$|^(start|begin)(node|vertex|id)(id)?$`)
	firmTarget = regexp.MustCompile(`^(target|tgt|trg|dst|dest|destination|to)(node|vertex)?(id|name|label)?$|^end(node|vertex|id)(id)?$`)
	endNoun    = regexp.MustCompile(`^(?:preferredname|officialsymbolinteractor|idsinteractor|(?:node|vertex|protein|gene|user|author|actor|person|character|interactor|item|entity|name|word)(?:id|name)?|id|var|v|x)[01a]$`)
	// Any longer word may be numbered in the same way, but so are genes.
	endWord  = regexp.MustCompile(`^\pL{4,}[1a]$`)
	endPairs = [][2]string{
		{"start", "end"}, {"head", "tail"}, {"tail", "head"}, {"parent", "child"}, {"ego", "alter"}, {"bait", "prey"},
		{"sender", "receiver"}, {"sender", "recipient"}, {"origin", "destination"}, {"origin", "dest"}, {"citing", "cited"},
		{"follower", "followee"}, {"user", "friend"}, {"node", "neighbor"}, {"node", "neighbour"}, {"row", "col"}, {"von", "nach"}, {"quelle", "ziel"},
	}
	// These are a header only above numbers.
	letterPairs = [][2]string{{"u", "v"}, {"i", "j"}, {"v", "w"}}
)

// plain reduces a column's name to its letters and digits, in lower case.
func plain(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// namedEnds finds the columns that a header gives to the two ends. firm says
// that their names are unlikely to be vertices.
func namedEnds(cells []string) (source, target int, firm, ok bool) {
	names := make([]string, min(len(cells), 256))
	for i := range names {
		names[i] = plain(cells[i])
	}
	if source, target = slices.Index(names, "source"), slices.Index(names, "target"); source >= 0 && target >= 0 {
		return source, target, true, true
	}
	if source, target = slices.IndexFunc(names, firmSource.MatchString), slices.IndexFunc(names, firmTarget.MatchString); source >= 0 && target >= 0 {
		return source, target, true, true
	}
	var nouns, words [][2]string
	next := func(name string) string { return name[:len(name)-1] + string(name[len(name)-1]+1) }
	for i, name := range names {
		if endNoun.MatchString(name) {
			nouns = append(nouns, [2]string{name, next(name)})
		} else if endWord.MatchString(name) && cells[i] != strings.ToUpper(cells[i]) {
			words = append(words, [2]string{name, next(name)})
		}
	}
	for _, pair := range slices.Concat(nouns, endPairs, words) {
		if source, target = slices.Index(names, pair[0]), slices.Index(names, pair[1]); source >= 0 && target >= 0 {
			return source, target, false, true
		}
	}
	return 0, 1, false, false
}

func isHeader(r row) bool {
	_, _, _, ok := namedEnds(r.cells)
	return ok
}
