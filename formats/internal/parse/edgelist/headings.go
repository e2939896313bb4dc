package edgelist

import (
	"cmp"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/table"
)

// This file says what headings suggest. Its words are evidence, which ends.go
// weighs against the data.

// Lists of words, each with a space on either side.
const (
	sourceWords = " source src from start begin "
	targetWords = " target tgt trg dst dest destination to end "
	// idWords say how a vertex is named, and vertexWords what it is.
	idWords     = " id ids name label symbol "
	vertexWords = " node vertex protein gene user author actor person character interactor item entity word participant "
	// valueWords head what is known of an edge, and traitWords what is known of an end.
	valueWords = " weight score value count freq date time timestamp datetime year duration rating " +
		"relation relationship interaction predicate type kind amount price cost distance sign strength "
	// eventWords head a first column that says when or where a row was recorded.
	eventWords = " t when hour day week month season period round step frame wave layer edge obs "
	traitWords = " class category group organism species taxid taxon db database source sex gender age degree " +
		"lat lon lng latitude longitude role port chr chrom pos "
	// topicWords are further common headings of ends.
	topicWords = " tf regulator drug disease symptom compound pathway paper movie friend partner follower member " +
		"product customer student course event host pollinator plant predator prey ligand receptor employee manager " +
		"mirna kinase substrate enzyme metabolite winner loser buyer seller lender borrower company country "
)

func among(list, word string) bool { return word != "" && strings.Contains(list, " "+word+" ") }

// markers lists the words by which two headings differ when they stand for the
// same thing at the two ends of an edge.
const markers = " 1/2 0/1 a/b x/y i/j u/v v/w one/two first/second left/right home/away head/tail out/in " +
	"subject/object parent/child ego/alter bait/prey sender/receiver sender/recipient origin/destination origin/dest " +
	"citing/cited follower/followee caller/callee user/friend node/neighbor node/neighbour row/col row/column " +
	"von/nach quelle/ziel tf/target regulator/target drug/target mirna/target query/subject "

// A pairing is two columns whose headings belong together.
type pairing struct {
	source, target int
	strength       points
	marker         string // what tells the headings apart, such as "1/2"
	stem           string // what they share
	named          bool   // they say that the columns hold names, not ids
	ofTraits       bool   // they head what is known of the ends, unless they come first
}

// isFirm reports whether the headings are unlikely to be vertices.
func (p pairing) isFirm() bool { return p.strength >= sidedPair }

// namesEnds reports whether a row could be a header that says where the ends are.
func namesEnds(r table.Row) bool {
	pairs := pairHeadings(r.Cells)
	return len(pairs) > 0 && pairs[0].strength >= rolePair
}

// pairHeadings returns the pairs among some headings, the strongest first.
func pairHeadings(headings []string) []pairing {
	words := make([][]string, min(len(headings), maxColumns))
	for i := range words {
		words[i] = headingWords(headings[i])
	}
	var pairs []pairing
	for i, a := range words {
		for j, b := range words {
			if i == j || len(a) == 0 || len(b) == 0 {
				continue
			}
			if p := pair(a, b); p.strength > 0 && (!p.ofTraits || i+j == 1) {
				p.source, p.target = i, j
				pairs = append(pairs, p)
			}
		}
	}
	slices.SortStableFunc(pairs, func(p, q pairing) int { return cmp.Compare(q.strength, p.strength) })
	return pairs
}

// headingWords is [table.Words], but also cuts up fromnodeid and genea, and
// drops the (Person) of Neo4j's :START_ID(Person).
func headingWords(heading string) []string {
	const longest = 80
	if len(heading) > longest || table.IsNumber(heading) {
		return nil
	}
	if strings.Contains(heading, "_ID(") {
		heading, _, _ = strings.Cut(heading, "(")
	}
	if name, role, ok := strings.Cut(heading, ":"); ok && name != "" && strings.HasSuffix(role, "_ID") {
		heading = role
	}
	var words []string
	for _, word := range table.Words(heading) {
		words = append(words, splitCompound(word)...)
	}
	return words
}

// splitCompound cuts a word that is made up wholly of known ones.
func splitCompound(word string) []string {
	var parts []string
	for rest := word; rest != ""; {
		n := len(rest)
		for n > 0 && !among(sourceWords+targetWords+vertexWords+idWords, rest[:n]) {
			n--
		}
		if n == 0 && len(parts) > 0 && (rest == "a" || rest == "b") && len(word) > 4 {
			n = 1
		}
		if n == 0 {
			return []string{word}
		}
		parts = append(parts, rest[:n])
		rest = rest[n:]
	}
	return parts
}

// pair says how strongly two headings suggest the source and the target.
func pair(a, b []string) pairing {
	if among(sourceWords, a[0]) && among(targetWords, b[0]) {
		return sidedPairing(a, b)
	}
	if len(a) != len(b) {
		return pairing{}
	}
	var p pairing
	var stem []string
	for k := range a {
		switch {
		case a[k] == b[k]:
			stem = append(stem, a[k])
		case p.marker != "":
			return pairing{}
		case among(sourceWords, a[k]) && among(targetWords, b[k]):
			p.marker = "source/target"
		case among(markers, a[k]+"/"+b[k]):
			p.marker = a[k] + "/" + b[k]
		default:
			return pairing{}
		}
	}
	if p.marker == "" || slices.ContainsFunc(stem, func(word string) bool { return among(valueWords, word) }) {
		return pairing{}
	}
	p.stem = strings.Join(stem, "")
	p.named = slices.Contains(stem, "name") || slices.Contains(stem, "symbol")
	isNoun := func(word string) bool { return among(vertexWords+idWords, word) }
	lastMarks := a[len(a)-1] != b[len(b)-1] && len(p.marker) == len("1/2")
	switch {
	case isTrait(stem):
		p.strength = faintPair
		p.ofTraits = true
	case lastMarks && len(stem) > 0 && table.All(stem, isNoun), lastMarks && among(knownStems, p.stem):
		p.strength = plainNounPair
	case slices.ContainsFunc(stem, isNoun):
		p.strength = nounPair
	case len(p.marker) > len("1/2"):
		p.strength = rolePair
	case p.stem == "" && p.marker == "x/y":
		p.strength = faintPair
	default:
		p.strength = twinPair
	}
	return p
}

// knownStems head the ends in the tables of STRING, BioGRID, PSI-MITAB and R.
const knownStems = " preferredname officialsymbolinteractor idsinteractor var v x "

// sidedPairing is [pair] for headings that begin with words such as from and to.
func sidedPairing(a, b []string) pairing {
	p := pairing{marker: "source/target", stem: strings.Join(a[1:], "")}
	rest := slices.Concat(a[1:], b[1:])
	alike := slices.Equal(a[1:], b[1:])
	isPlain := func(word string) bool { return among(" node vertex id name label ", word) }
	switch {
	case isTrait(rest):
	case len(rest) == 0 && a[0] == "source" && b[0] == "target":
		p.strength = exactPair
	case len(rest) == 0 && (a[0] == "start" || a[0] == "begin" || b[0] == "end"):
		p.strength = rolePair
	case alike && table.All(rest, isPlain):
		p.strength = firmPair
	case alike:
		p.strength = sidedPair
	case table.All(rest, isPlain):
		p.strength = sidedPair
	default:
		p.strength = rolePair
	}
	return p
}

// isTrait reports whether words say what is known of an end, not which it is.
func isTrait(words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return among(valueWords+traitWords, word) })
}

// headsValues reports whether a heading is that of something known of an edge.
func headsValues(heading string) bool {
	words := table.Words(heading)
	return len(words) > 0 && among(valueWords, words[len(words)-1])
}

// headsEvents reports whether a heading is that of the first column of a log.
func headsEvents(heading string) bool { return among(eventWords, table.Plain(heading)) }

// isCommonHeading reports whether a cell ends in a word that is common in headings.
func isCommonHeading(cell string) bool {
	words := headingWords(cell)
	return len(words) > 0 && among(" source target "+idWords+vertexWords+valueWords+topicWords, words[len(words)-1])
}

// isVocabulary reports whether at least half the cells of a row are common headings.
func isVocabulary(r table.Row) bool {
	return 2*table.Count(r.Cells[:min(len(r.Cells), maxColumns)], isCommonHeading) >= len(r.Cells)
}
