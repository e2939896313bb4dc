package piece

import (
	"context"
	"reflect"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/valency"
	"example.com/cleave/core/search"
)

// A hurried job counts each round many times over, and stops the search after a few.
type hurried struct {
	*Job
	left int
	stop context.CancelFunc
}

func (h *hurried) MoreLanes() []schedule.Lane {
	h.left--
	if h.left == 0 {
		h.stop()
	}
	if h.left < 5 {
		h.rounds += relaxationRounds
	}
	return h.Job.MoreLanes()
}

func TestAWideGapGetsMoreLanesWhateverTheThreads(t *testing.T) {
	in := instancetest.Whole(graphtest.Random(90, 0.4, 1), 1, 0)
	var covers []cover.Family
	for _, threads := range []int{1, 8} {
		ctx, stop := context.WithCancel(t.Context())
		first := greedy.Cover(in, instancetest.Watch())
		job := &hurried{New(in, first, valency.Quick(in, instancetest.Watch()), 0), 8, stop}
		cost, _ := schedule.Run(ctx, []schedule.Job{job}, 0, search.Options{Threads: threads})
		if instancetest.Check(t, in, job.best.cover) != cost || cost >= in.Total(first) || len(job.views) < 6 {
			t.Fatalf("%d lanes reach %d from %d", len(job.views), cost, in.Total(first))
		}
		covers = append(covers, job.best.cover)
	}
	if !reflect.DeepEqual(covers[0], covers[1]) {
		t.Error("the covers differ")
	}
}

func TestAPieceOfManyVerticesIsAnnealedByRegions(t *testing.T) {
	in := instancetest.Whole(graphtest.Geometric(5*mostAnnealed), 1, 0)
	job := New(in, instancetest.Pairs(in), valency.Quick(in, instancetest.Watch()), 0)
	a := job.newAnnealer(&job.best, 0, schedule.Unlimited())
	a.length = 200
	a.step()
	if cost := instancetest.Check(t, in, a.cover); in.Order() <= mostAnnealed || cost != a.cost || cost > 7*in.Size()/4 {
		t.Errorf("%d vertices and %d edges cost %d, reported as %d", in.Order(), in.Size(), cost, a.cost)
	}
}
