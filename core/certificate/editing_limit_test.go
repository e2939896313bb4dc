package certificate

import (
	"fmt"
	"strings"
	"testing"

	"example.com/cleave/core/graph"
)

func TestThePairsOfPartitionsAreLimited(t *testing.T) {
	// read takes a partition of six pairs, in a sum that has room for so many.
	read := func(room int) (err error) {
		defer catch(&err)
		p := newParser(strings.NewReader("partition 1 2 0 1 2 3"))
		p.ctx = t.Context()
		s := starSum{clustering: &clustering{parser: &p, g: graph.New(4, nil)}, wheels: make([][]wheelTerm, 4)}
		s.partitionPairs = mostPartitionPairs - room
		p.expect("partition")
		s.twoPartition()
		return nil
	}
	if err := read(6); err != nil {
		t.Error(err)
	}
	if err := read(5); !strings.Contains(fmt.Sprint(err), "pairs") {
		t.Errorf("past the limit, got %v", err)
	}
}
