package frame

import (
	"errors"

	"example.com/cleave/formats/result"
)

// A Decimal is a flag's value that is a number, 0 or more.
type Decimal struct{ value *result.Amount }

// Given reports whether the flag is on the command line.
func (d *Decimal) Given() bool { return d.value != nil }

// Or returns the value, or otherwise if none was given.
func (d *Decimal) Or(otherwise result.Amount) result.Amount {
	if d.value == nil {
		return otherwise
	}
	return *d.value
}

func (d *Decimal) String() string { return d.Or(0).String() }
func (d *Decimal) Type() string   { return "number" }

func (d *Decimal) Set(typed string) error {
	value, ok := result.ParseAmount(typed)
	if !ok || value < 0 {
		return errors.New("give a number, 0 or more")
	}
	d.value = &value
	return nil
}
