package comparisons

import (
	"strings"
	"unicode"

	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/lazy"
)

// A role is what a column holds, as far as its header tells.
type role int

const (
	unknown   role = iota
	adjustedP      // the four that can decide a pair, best first
	plainP
	unadjustedP
	verdict
	firstGroup
	secondGroup
	contrast
	term // the factor or the response that a row is about
	difference
	ratio
	statistic // signed like a difference
	firstMean
	secondMean
	mean
	rowNumber
	section // the subheading above a row
	detail  // known, and of no use here
)

const (
	pWord      = `(p|pval|pvalue|pvalues|pvals|prob|sig[a-d]?)`
	adjustment = `(adj|adjusted|adjust|corr|corrected|tukey|tukeyhsd|holm|bonf|bonferroni|sidak|scheffe|fdr|fdrbh|fdrby|bh|by|` +
		`hs|sh|hochberg|hommel|holmsidak|gameshowell|dunn|perm|mvt)`
	testName  = `(fisher|gtest|chisq)`
	groupWord = `(group|grp|treatment|trt|level|sample|condition|name|item|var|g)`
)

// The headers of each role, as fold leaves them. The first match counts.
var headers = [...]struct {
	role    role
	pattern lazy.Regexp
}{
	{adjustedP, lazy.Regexp{Pattern: `^(` + pWord + adjustment + `+` + testName + `?|` + adjustment + `+` + pWord +
		`|altpadjusted|qvalue|qval|fdr)$`}},
	{unadjustedP, lazy.Regexp{Pattern: `^(` + pWord + `(unc|uncorrected|unadj|unadjusted|raw)|` +
		`(raw|unadj|unadjusted|uncorrected)` + pWord + `)$`}},
	{plainP, lazy.Regexp{Pattern: `^(p|pval|pvalue|pvalues|pvals|pvaleur|pwert|valorp|pvalor|sig[a-d]?|signifikanz|` +
		`probt|probz|probf|altp|p` + testName + `|(p|pr|prob)>(t|z|q|f|chi|chisq))$`}},
	{verdict, lazy.Regexp{Pattern: `^((reject|rejected)(h0|` + adjustment + `)?|(is)?(significant|different)|significance|` +
		`differs?|belowthreshold|(p|padj|stat)?signif|stars|summary)$`}},
	{firstGroup, lazy.Regexp{Pattern: `^(` + groupWord + `(1|a)|a)$`}},
	{secondGroup, lazy.Regexp{Pattern: `^(` + groupWord + `(2|b)|b)$`}},
	{contrast, lazy.Regexp{Pattern: `^(contrasts?|comparisons?|pairs?|hypothesis|differenceoflevels|.*pairwise|` +
		`.*multiplecomparisonstest)$`}},
	{term, lazy.Regexp{Pattern: `^(term|effect|factor|y|dependent|dependentvariable|variable|trait)$`}},
	{difference,
		lazy.Regexp{Pattern: `^(diffs?|difference|estimate|meandiff|meandifference|.*dif.*ij|(diff|difference)?ofmeans|` +
			`meanrankdiff|(predicted)?lsmeandiff|coef|ab|psihat)$`}},
	{ratio, lazy.Regexp{Pattern: `^(ratio|oddsratio)$`}},
	{statistic, lazy.Regexp{Pattern: `^(z|t|statistic|stat|[tz](ratio|value))$`}},
	{firstMean, lazy.Regexp{Pattern: `^(meana|mean1|estimate1)$`}},
	{secondMean, lazy.Regexp{Pattern: `^(meanb|mean2|estimate2)$`}},
	{mean, lazy.Regexp{Pattern: `^(mean|means|emmean|lsmean|lsmeans|average|avg|response|rate|prob|.+trend)$`}},
	{rowNumber, lazy.Regexp{Pattern: `^(x|index|obs|row|rowname|id|unnamed0)$`}},
	{detail, lazy.Regexp{Pattern: `^(se|seof.+|stderr|stderror|standarderror|sd|df|dof|n|n1|n2|null|nullvalue|` +
		`lwr|upr|lower|upper|lcl|ucl|(lwr|upr|lower|upper)(ci|cl|bound|limit|hpd)|asymp[lu]cl|conf(low|high)|ci[0-9]*|` +
		`chi2|alpha|adjustment|method|alternative|paired|parametric|hedges|cohen|bf10|[uw]val|pformat|(obs|critical)dif)$`}},
}

// fold drops what varies in the spelling of a header: case, punctuation and
// raised footnote marks.
func fold(header string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r) || unicode.IsDigit(r) || r == '>' {
			return unicode.ToLower(r)
		}
		return -1
	}, header)
}

// mangledP matches Pr(>|t|) after R has made a syntactic name of it.
var mangledP = lazy.Regexp{Pattern: `^Pr\.{2,}[tzqF]\.+$`}

// correction matches the folded headers that hint at adjusted p-values.
var correction = lazy.Regexp{Pattern: `adj|corr|holm|bonf|sidak|fdr|fwe|tukey|scheff|hochberg|hommel|benjamini|^b[hy]$|^q$`}

func roleOf(header string) role {
	if mangledP.MatchString(header) {
		return plainP
	}
	if header == "..." || strings.Contains(header, "…") { // left out, or cut short
		return detail
	}
	folded := fold(header)
	for i := range headers {
		if headers[i].pattern.MatchString(folded) {
			return headers[i].role
		}
	}
	return unknown
}

func (r role) decides() bool { return adjustedP <= r && r <= verdict }
func (r role) names() bool   { return firstGroup <= r && r <= term }

var vocabulary = grid.Vocabulary{
	Value:  isValue,
	Naming: func(header string) bool { return roleOf(header).names() },
	P:      func(header string) bool { return roleOf(header).decides() },
	Known: func(word string) bool {
		switch fold(word) {
		case "p", "sig", "se", "df", "estimate", "diff", "meandiff", "contrast", "emmean", "lsmean", "tratio", "zratio":
			return true
		}
		r := roleOf(word)
		return r == adjustedP || r == plainP || r == unadjustedP || r == firstGroup && len(word) > 2
	},
}

// rolesOf returns the role of each header. R puts the name of a list's element
// before its columns, as in "feed.p.adj"; that prefix is returned too.
func rolesOf(header []string) (roles []role, prefix string) {
	prefix = commonPrefix(header)
	roles = make([]role, len(header))
	for c, h := range header {
		roles[c] = roleOf(strings.TrimPrefix(h, prefix))
		if roles[c] == unknown {
			roles[c] = roleOf(h)
		}
	}
	return roles, strings.TrimSuffix(prefix, ".")
}

// commonPrefix returns what all headers after the first start with, up to a dot.
func commonPrefix(header []string) string {
	if len(header) < 3 {
		return ""
	}
	prefix := header[1]
	for _, h := range header[2:] {
		for !strings.HasPrefix(h, prefix) {
			prefix = prefix[:len(prefix)-1]
		}
	}
	prefix = prefix[:strings.LastIndex(prefix, ".")+1]
	if strings.EqualFold(prefix, "p.") {
		return ""
	}
	return prefix
}
