package cli

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"
)

// Choice adds a flag that takes one of a few words, in any case. What *value
// holds now is the default. The words are appended to usage, and shells complete
// them.
func Choice[T ~string](t interface{ Flags() *pflag.FlagSet }, value *T, name, shorthand, usage string, words ...T) {
	c := choice[T]{value, words}
	t.Flags().VarP(c, name, shorthand, usage+": "+c.list())
}

type choice[T ~string] struct {
	value *T
	words []T
}

func (c choice[T]) String() string { return string(*c.value) }
func (c choice[T]) Type() string   { return "word" }

func (c choice[T]) Set(typed string) error {
	for _, word := range c.words {
		if strings.EqualFold(typed, string(word)) {
			*c.value = word
			return nil
		}
	}
	return errors.New("choose " + c.list())
}

func (c choice[T]) Choices() (words []string) {
	for _, word := range c.words {
		words = append(words, string(word))
	}
	return words
}

func (c choice[T]) list() string {
	words := c.Choices()
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " or " + words[last]
	}
	return words[0]
}

// A Count is a flag's value that is a whole number in decimal, 0 or more.
type Count int

func (c *Count) String() string { return strconv.Itoa(int(*c)) }
func (c *Count) Type() string   { return "number" }

func (c *Count) Set(typed string) error {
	n, err := strconv.Atoi(typed)
	switch {
	case errors.Is(err, strconv.ErrRange) && n > 0:
		return errors.New("it is too large")
	case err != nil || n < 0:
		return errors.New("give a whole number, 0 or more")
	}
	*c = Count(n)
	return nil
}

// A timeLimit is a flag's value that is a duration, or a number of seconds.
type timeLimit time.Duration

func (l *timeLimit) String() string { return time.Duration(*l).String() }
func (l *timeLimit) Type() string   { return "duration" }

func (l *timeLimit) Set(typed string) error {
	d, err := time.ParseDuration(typed)
	if seconds, notNumber := strconv.ParseFloat(typed, 64); notNumber == nil && seconds >= 0 {
		*l = timeLimit(math.Ceil(min(seconds, 1e9) * float64(time.Second))) // 1e9 s is 31 years, and cannot overflow
		return nil
	}
	if err != nil || d < 0 {
		return errors.New("give seconds, a duration such as 500ms or 2m, or 0 for no limit")
	}
	*l = timeLimit(d)
	return nil
}

// Files is the value of a flag that names a file and may be repeated.
type Files []string

func (f *Files) String() string { return strings.Join(*f, ", ") }
func (f *Files) Type() string   { return "file" }

func (f *Files) Set(typed string) error {
	if typed == "" {
		return errors.New("name a file")
	}
	*f = append(*f, typed)
	return nil
}
