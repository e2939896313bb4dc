package improve

import (
	"math"
	"math/bits"
)

// A tournament tree keeps the membership of least key, the oldest among equals,
// at its top. A change usually stops after a level or two.
type tournament struct {
	nodes []entry // node i plays off 2i and 2i+1; the second half are the memberships
}

type entry struct {
	key        uint64
	membership int32
}

const vacant = math.MaxUint64

func (r *tournament) set(membership int32, key float32, joined uint32) {
	// The bits of non-negative floats sort as the floats do.
	r.put(membership, uint64(math.Float32bits(key))<<32|uint64(joined))
}

func (r *tournament) remove(membership int32) { r.put(membership, vacant) }

func (r *tournament) put(membership int32, key uint64) {
	for int(membership) >= len(r.nodes)/2 {
		r.grow(int(membership))
	}
	at := len(r.nodes)/2 + int(membership)
	winner := entry{key, membership}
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

// grow makes room for more than so many memberships.
func (r *tournament) grow(memberships int) {
	old := r.nodes[len(r.nodes)/2:]
	r.nodes = make([]entry, 2<<bits.Len(uint(memberships)))
	for i := range r.nodes {
		r.nodes[i].key = vacant
	}
	for _, e := range old {
		if e.key != vacant {
			r.put(e.membership, e.key)
		}
	}
}

// first returns the winning membership and its key, or -1 if there is none.
func (r *tournament) first() (membership int32, key float32) {
	if len(r.nodes) == 0 || r.nodes[1].key == vacant {
		return -1, 0
	}
	return r.nodes[1].membership, math.Float32frombits(uint32(r.nodes[1].key >> 32))
}
