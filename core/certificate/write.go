package certificate

import (
	"bufio"
	"fmt"
	"io"
)

// Steps are the lines of a proof, as a solver writes them: each a word and some
// numbers. Vertices have the numbers of the solver's graph. The zero value is empty.
type Steps struct{ text []byte }

// Add appends a line.
func (s *Steps) Add(word string, numbers ...int) {
	s.Begin(word)
	for _, x := range numbers {
		s.Number(x)
	}
}

// Begin starts a line, to which Number adds.
func (s *Steps) Begin(word string) { s.text = append(append(s.text, '\n'), word...) }

// Number adds a number to the last line.
func (s *Steps) Number(x int) { s.text = appendNumber(s.text, x) }

// Vertices adds vertices, or other indices, to the last line.
func (s *Steps) Vertices(vertices []int32) {
	for _, v := range vertices {
		s.Number(int(v))
	}
}

// Append adds all the lines of other.
func (s *Steps) Append(other Steps) { s.text = append(s.text, other.text...) }

// Len returns the length of the text so far.
func (s *Steps) Len() int { return len(s.text) }

// Truncate takes back what was added since Len returned n.
func (s *Steps) Truncate(n int) { s.text = s.text[:n] }

// Write writes the certificate in which steps prove the bound for s.
func Write(w io.Writer, s Subject, steps Steps, bound int) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%s %d\nproblem %s\n", magic, version, s.Problem)
	if s.edits() {
		fmt.Fprintf(out, "costs %d %d %d\n", s.Costs.Add, s.Costs.Split, s.Costs.Member)
	}
	for v := range int32(s.Graph.Order()) {
		out.WriteString("vertex " + s.name(v) + "\n")
	}
	fmt.Fprintf(out, "edges %d %d\nclaim %d", s.Graph.Size(), s.checksum(), bound)
	out.Write(steps.text)
	out.WriteString("\nend\n")
	return out.Flush()
}
