package improve

import (
	"math"
	"math/bits"
)

// A ranking keeps the seat of least key, the oldest among equals, as the winner
// of a tournament. A change usually stops after a level or two.
type ranking struct {
	nodes []entry // node i plays off 2i and 2i+1; the second half are the seats
}

type entry struct {
	key  uint64
	seat int32
}

const vacant = math.MaxUint64

func (r *ranking) set(seat int32, key float32, taken uint32) {
	// The bits of non-negative floats sort as the floats do.
	r.put(seat, uint64(math.Float32bits(key))<<32|uint64(taken))
}

func (r *ranking) remove(seat int32) { r.put(seat, vacant) }

func (r *ranking) put(seat int32, key uint64) {
	for int(seat) >= len(r.nodes)/2 {
		r.grow(int(seat))
	}
	at := len(r.nodes)/2+int(seat)
	winner := entry{key, seat}
	for r.nodes[at] != winner {
		r.nodes[at] = winner
		if at == 1 {
			return
		}
		if rival := r.nodes[at^1]; rival.key < winner.key {
			winner = rival
		}
		at >>= 1
	}
}

// grow makes room for more than so many seats.
func (r *ranking) grow(seats int) {
	old := r.nodes[len(r.nodes)/2:]
	r.nodes = make([]entry, 2<<bits.Len(uint(seats)))
	for i := range r.nodes {
		r.nodes[i].key = vacant
	}
	for _, e := range old {
		if e.key != vacant {
			r.put(e.seat, e.key)
		}
	}
}

// first returns the winning seat and its key, or -1 if there is none.
func (r *ranking) first() (seat int32, key float32) {
	if len(r.nodes) == 0 || r.nodes[1].key == vacant {
		return -1, 0
	}
	return r.nodes[1].seat, math.Float32frombits(uint32(r.nodes[1].key >> 32))
}
