// Package lazy puts off compiling regular expressions until they are needed, so
// that a tool's start-up does not pay for the formats that it does not meet.
package lazy

import (
	"regexp"
	"strings"
	"sync"
)

// A Regexp is compiled at its first use. Declare one as a variable, with a
// constant pattern; that takes no code to initialise.
type Regexp struct {
	Pattern string
	// Prefix, if set, begins every text that can match. Other texts are turned
	// away by the methods below without compiling anything.
	Prefix string

	once     sync.Once
	compiled *regexp.Regexp
}

// Get returns the compiled expression.
func (r *Regexp) Get() *regexp.Regexp {
	r.once.Do(func() { r.compiled = regexp.MustCompile(r.Pattern) })
	return r.compiled
}

// Match reports whether text holds a match.
func (r *Regexp) Match(text []byte) bool {
	return len(text) >= len(r.Prefix) && string(text[:len(r.Prefix)]) == r.Prefix && r.Get().Match(text)
}

// MatchString reports whether text holds a match.
func (r *Regexp) MatchString(text string) bool {
	return strings.HasPrefix(text, r.Prefix) && r.Get().MatchString(text)
}

// FindStringSubmatch returns the first match and its groups, or nil.
func (r *Regexp) FindStringSubmatch(text string) []string {
	if !strings.HasPrefix(text, r.Prefix) {
		return nil
	}
	return r.Get().FindStringSubmatch(text)
}
