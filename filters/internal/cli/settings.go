package cli

import (
	"strings"
	"unicode"

	"example.com/cleave/formats"
)

// Explain returns the message of a fault or a warning, with the flags that stand
// for the settings that it suggests.
func Explain(fault *formats.Error) string { return fault.Reword(flagFor) }

// flagFor spells a setting as it is typed. The option MaxEdges is --max-edges,
// and so on but for the few below.
func flagFor(s formats.Setting) string {
	var flag string
	switch {
	case s.Option == "Header" && s.Value == "NoHeader":
		return "--no-header"
	case s.Option == "Header":
		return "--header"
	case s.Option == "Format":
		flag = "-F"
	case s.Option == "Output":
		flag = "-T"
	default:
		flag = "-"
		for _, r := range s.Option {
			if unicode.IsUpper(r) {
				flag += "-"
			}
			flag += string(unicode.ToLower(r))
		}
	}
	if s.Value == "" {
		return flag
	}
	return flag + " " + shellWord(s.Value)
}

// shellWord puts a value in quotes unless a shell takes it as it is.
func shellWord(value string) string {
	special := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-.,:/+", r)
	}
	if !strings.ContainsFunc(value, special) {
		return value
	}
	return "'" + strings.ReplaceAll(value, "'", `'\''`) + "'"
}
