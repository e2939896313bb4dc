package piece

import "example.com/cleave/core/internal/schedule"

// MoreLanes implements [schedule.Widening].
//
// A piece begins with two lanes, which settle nearly all. One that is still open
// gets a search over labels if it is a near-clique. A wide gap is out of an exact
// search's reach, so once the relaxation has had its time, the lanes that seek
// covers double at intervals. All of this goes by the count of rounds, so the lanes
// are the same on any number of cores.
func (j *Job) MoreLanes() (lanes []schedule.Lane) {
	j.rounds++
	if j.rounds == labelRound && j.record == nil && isNearClique(j.in) {
		lanes = append(lanes, j.lane(j.searchLabels))
	}
	for range j.moreSeekers() {
		j.seekers++
		j.nextWidening = j.rounds + widenRounds
		stream := uint64(2 * j.seekers)
		if j.mayAnneal() && j.seekers%seekersPerDiver != 0 {
			lanes = append(lanes, j.lane(j.annealing(stream)))
		} else {
			lanes = append(lanes, j.lane(j.seeking(stream)))
		}
	}
	return lanes
}

// moreSeekers returns how many lanes that seek covers join in this round.
func (j *Job) moreSeekers() int {
	// Further dives and local searches gain little, so they wait for longer than annealing does.
	early := j.best.relaxationDone && j.mayAnneal()
	if !early && j.rounds < relaxationRounds || j.rounds < j.nextWidening {
		return 0
	}
	// Each lane holds a copy of the piece's state, and perhaps the map of a region.
	edges := j.in.Size()
	if j.in.Order() > mostAnnealed {
		edges += regionMapEdges
	}
	most := min(mostSeekers, (j.best.cost-j.best.bound)/gapPerSeeker, max(1, seekerEdges/edges))
	return max(0, min(j.seekers+1, most-j.seekers))
}
