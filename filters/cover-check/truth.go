package main

import (
	"errors"
	"fmt"

	"example.com/cleave/core/truth"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
)

// score compares the sets of a verdict with the groups in the file of --truth. It
// returns the scores, and the lines that report them.
func (v *verdict) score(job *frame.Job, file *listFile) (truth.Scores, []string, error) {
	if v.form == quotientForm {
		return truth.Scores{}, nil, errors.New("a critical clique graph has no sets to score; make it with ccgraph --annotate")
	}
	lines, err := file.lines(job)
	if err != nil {
		return truth.Scores{}, nil, err
	}
	groups, strangers, err := lists.Groups(lines, &v.doc.Names)
	if err != nil {
		return truth.Scores{}, nil, file.fault(err)
	}
	s := truth.Compare(v.doc.Graph.Order(), groups, v.found.Sets)
	if s.Groups == 0 {
		return s, nil, fmt.Errorf("%s has no group with %d or more vertices of this graph; "+
			"give one group a line, and check that the names agree", cli.Place(file.name), truth.MinSize)
	}
	compared := fmt.Sprintf("compared %s with %s, each of %d or more vertices",
		formats.Count(s.Clusters, "set"), formats.Count(s.Groups, "known group"), truth.MinSize)
	if strangers > 0 {
		compared += "; left out " + formats.Count(strangers, "name") + " that the graph lacks"
	}
	figures := fmt.Sprintf("F1 %.4f, matching ratio %.4f, fraction matched %.4f, accuracy %.4f, overlapping NMI %.4f",
		s.F1, s.MatchingRatio, s.Matched, s.Accuracy, s.NMI)
	return s, []string{compared, figures}, nil
}
