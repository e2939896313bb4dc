package cevs

import (
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
)

// A provenPartitionJob solves a piece without splits, and keeps the proof of its
// bound. It runs the search on the matrix for as long as that raises the bound
// without branching. Then it hands over to a wholeJob, whose tree has a proof.
type provenPartitionJob struct {
	partitionJob
	successor *wholeJob // once the search on the matrix has stalled
}

// Lanes starts the search on the matrix.
func (j *provenPartitionJob) Lanes() []schedule.Lane {
	p := j.piece
	j.search = newMatrixSearch(p)
	j.search.Certify(p.g.Grain(), p.log.Partitions)
	return j.search.Lanes()
}

// MoreLanes starts the successor when its time has come.
func (j *provenPartitionJob) MoreLanes() []schedule.Lane {
	if j.successor != nil || !j.search.Stalled() {
		return nil
	}
	j.search = nil
	j.successor = &wholeJob{piece: j.piece}
	return j.successor.Lanes()
}

// Sync returns the figures of whichever search is running.
func (j *provenPartitionJob) Sync() (cost, bound int) {
	if j.successor != nil {
		return j.successor.Sync()
	}
	return j.partitionJob.Sync()
}

func (j *provenPartitionJob) finish() cover.Family {
	if j.successor != nil {
		return j.successor.finish()
	}
	return j.partitionJob.finish()
}
