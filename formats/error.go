package formats

import (
	"fmt"
	"strings"
)

// An Error says what is wrong or doubtful in an input, and where.
type Error struct {
	// Line counts from 1. It is 0 if the fault lies in no one line.
	Line int
	// Message is one line of the form "what is wrong; what to do".
	Message string

	settings *[]Setting // behind a pointer, so that errors stay comparable
}

// Errorf returns an error at a line. An argument that is a [Setting] is a
// suggestion, which [Error.Settings] lists and [Error.Reword] can spell anew.
func Errorf(line int, format string, args ...any) *Error {
	var settings []Setting
	for _, arg := range args {
		if s, ok := arg.(Setting); ok {
			settings = append(settings, s)
		}
	}
	e := &Error{Line: line, Message: fmt.Sprintf(format, args...)}
	if settings != nil {
		e.settings = &settings
	}
	return e
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Message
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Message)
}

// Settings returns the settings that the message suggests, in its order.
func (e *Error) Settings() []Setting {
	if e.settings == nil {
		return nil
	}
	return *e.settings
}

// With returns a copy of e whose message goes on as [Errorf] would format it.
func (e *Error) With(format string, args ...any) *Error {
	more := Errorf(e.Line, format, args...)
	more.Message = e.Message + more.Message
	if e.settings != nil {
		more.settings = new(append(append([]Setting{}, e.Settings()...), more.Settings()...))
	}
	return more
}

// Reword returns the message with each of its settings as spell gives it. A
// program uses it to show its own flags in place of the library's options.
func (e *Error) Reword(spell func(Setting) string) string {
	var text strings.Builder
	rest := e.Message
	for _, s := range e.Settings() {
		if before, after, found := strings.Cut(rest, s.String()); found {
			text.WriteString(before + spell(s))
			rest = after
		}
	}
	return text.String() + rest
}

// A Setting is an option that a message suggests.
type Setting struct {
	// Option is the name of a field of the options in use, such as "Ends".
	Option string
	// Value is what to set it to, or empty if that is left to the user.
	Value string
}

// String spells the setting as messages hold it, such as Options.Ends="a,b".
func (s Setting) String() string {
	if s.Value == "" {
		return "Options." + s.Option
	}
	return fmt.Sprintf("Options.%s=%q", s.Option, s.Value)
}
