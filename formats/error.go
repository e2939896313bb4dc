package formats

import "fmt"

// An Error says what is wrong with an input, and where.
type Error struct {
	// Line counts from 1. It is 0 if the fault lies in no one line.
	Line int
	// Message is one line of the form "what is wrong; what to do".
	Message string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Message
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Message)
}
