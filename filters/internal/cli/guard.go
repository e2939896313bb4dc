package cli

import (
	"fmt"

	"example.com/cleave/core/search"
)

// Guard calls work. If a solver finds that it has contradicted itself, Guard returns
// that as an error, so that the user gets one line and no result.
func Guard(work func() error) (err error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case search.InternalError:
			err = fmt.Errorf("%w; this is a bug in cleave, so there is no result; please report it with the input", fault)
		default:
			panic(fault)
		}
	}()
	return work()
}
