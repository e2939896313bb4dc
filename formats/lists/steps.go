package lists

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
)

// A Verb is a kind of modification.
type Verb string

// The verbs.
const (
	Add    Verb = "add"
	Delete Verb = "delete"
	Split  Verb = "split"
)

// A Step adds or deletes the edge between U and V, or splits U into itself and a
// new vertex V, whose neighbours are then Kept and Given.
type Step struct {
	Line        int
	Verb        Verb
	U, V        string
	Kept, Given []string
}

// Steps reads lines of the output format "steps". A line without tabs may separate
// its fields by spaces, and one that begins with "#" or "%" is a comment.
func Steps(lines []Line) (steps []Step, err error) {
	for _, line := range lines {
		if isComment(line.Text) {
			continue
		}
		step, err := parseStep(line)
		if err != nil {
			return nil, err
		}
		step.Line = line.Number
		steps = append(steps, step)
	}
	return steps, nil
}

func parseStep(line Line) (Step, error) {
	fields := strings.Split(strings.TrimSpace(line.Text), "\t")
	if len(fields) == 1 {
		fields = strings.Fields(line.Text)
	}
	for i, field := range fields {
		fields[i] = strings.TrimSpace(field)
	}
	switch verb := Verb(strings.ToLower(fields[0])); verb {
	case Add, Delete:
		if len(fields) != 3 {
			return Step{}, line.Errorf("this step needs two vertices; write \"%s U V\"", verb)
		}
		return Step{Verb: verb, U: stepName(fields[1]), V: stepName(fields[2])}, nil
	case Split:
		if len(fields) < 5 || fields[3] != spell.Bar || !slices.Contains(fields[4:], spell.Bar) {
			return Step{}, line.Errorf("this split is incomplete; write \"split V COPY | neighbours of V | neighbours of COPY\"")
		}
		bar := 4 + slices.Index(fields[4:], spell.Bar)
		for i, field := range fields {
			fields[i] = stepName(field)
		}
		return Step{Verb: verb, U: fields[1], V: fields[2], Kept: fields[4:bar], Given: fields[bar+1:]}, nil
	}
	return Step{}, line.Errorf("%s is no step; a line begins with add, delete or split", parse.Quote(fields[0]))
}

func stepName(field string) string {
	if field == spell.QuotedBar {
		return spell.Bar
	}
	return spell.Decode(field)
}
