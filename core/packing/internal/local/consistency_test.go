package local

import (
	"math"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// eachSearch tries paths and stars on random graphs, and on one whose two hubs are
// leaves of too many stars to index.
func eachSearch(try func(s *Search)) {
	var edges []graph.Edge
	for v := int32(2); v < 100; v++ {
		edges = append(edges, graph.Edge{U: v, V: v % 2}, graph.Edge{U: v, V: v + 100})
		if v%10 == 0 {
			edges = append(edges, graph.Edge{U: v, V: 1})
		}
	}
	graphs := []*graph.Graph{graph.New(200, edges)}
	for seed, density := range []float64{0.1, 0.3, 0.6, 0.9} {
		graphs = append(graphs, graphtest.Random(25, density, uint64(seed)))
	}
	for _, g := range graphs {
		for _, maxLeaves := range []int{2, math.MaxInt} {
			s := paths(g)
			s.maxLeaves = maxLeaves
			try(s)
		}
	}
}

func TestEveryMoveIsConsistentAndWithinItsSlack(t *testing.T) {
	random := rng.New(1, 0)
	heavy := 0
	eachSearch(func(s *Search) {
		s.Greedy(func() bool { return true })
		for range 200 {
			c := s.centres[random.Intn(len(s.centres))]
			s.focusOn(c)
			heavy += len(s.heavy)
			for range 4 {
				x := s.g.Neighbors(c)[random.Intn(s.g.Degree(c))]
				if s.isLeaf[x] == s.stamp {
					continue
				}
				before := s.Value()
				slack := random.Intn(4) - 1
				s.tryInsert(x, slack)
				if s.Value() < before-max(slack, 0) {
					t.Fatalf("the value fell from %d to %d with a slack of %d", before, s.Value(), slack)
				}
				if err := s.checkFocus(); err != nil {
					t.Fatal(err)
				}
			}
			if err := s.checkConsistency(); err != nil {
				t.Fatal(err)
			}
		}
	})
	if heavy == 0 {
		t.Error("no leaf was heavy")
	}
}

func TestEverySweepIsConsistent(t *testing.T) {
	eachSearch(func(s *Search) {
		check := func() bool {
			if err := s.checkConsistency(); err != nil {
				t.Fatal(err)
			}
			return true
		}
		s.Greedy(check)
		s.Descend(check)
		for range 2 {
			s.Anneal(schedule.Unlimited(), 20, check)
			s.Load(s.Stars())
			check()
		}
	})
}

func TestCheckFindsFaults(t *testing.T) {
	for name, spoil := range map[string]func(s *Search){
		"value":           func(s *Search) { s.value++ },
		"position":        func(s *Search) { s.position(0, 1).leaf++ },
		"holder":          func(s *Search) { s.holders[1] = nil },
		"pair used twice": func(s *Search) { s.add(1, 0) },
		"adjacent leaves": func(s *Search) { s.Load(cover.Family{{0, 1, 3}}) },
	} {
		s := paths(graphtest.Parse("ab ac ad bd"))
		s.Load(cover.Family{{0, 1, 2}})
		spoil(s)
		if s.checkConsistency() == nil {
			t.Errorf("%s: no fault was found", name)
		}
	}
}
