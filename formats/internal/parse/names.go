package parse

import (
	"hash/maphash"
	"math/bits"

	"example.com/cleave/formats"
)

// A nameTable finds vertices by name. Most large files name them by smallish
// numbers, which index an array; other names go in a hash table that holds no
// pointers.
type nameTable struct {
	names formats.Names
	// direct[x] is one more than the vertex named x in plain decimal, or 0.
	direct []int32
	// spilled says that some numbers were too large for direct when first seen.
	spilled bool
	// slots is open-addressed. A slot is 0, or 32 bits of hash above one more than a vertex.
	slots  []uint64
	hashed int
	seed   maphash.Seed // chosen along with the first slots
	// touched takes what the touch methods load, so that the compiler keeps the loads.
	touched int32
}

// decimal returns the number that name spells with no sign or leading zero, or -1.
func decimal[T string | []byte](name T) int {
	if len(name) > 9 || len(name) > 1 && name[0] == '0' {
		return -1
	}
	if x, ok := Natural(name); ok {
		return int(x)
	}
	return -1
}

// find returns the vertex with the given name, or -1. x is decimal(name).
func (t *nameTable) find(name []byte, x int) int32 {
	if uint(x) < uint(len(t.direct)) && t.direct[x] != 0 {
		return t.direct[x] - 1
	}
	if t.hashed == 0 || x >= 0 && !t.spilled {
		return -1
	}
	hash := uint32(maphash.Bytes(t.seed, name))
	for i := hash; ; i++ {
		slot := t.slots[i&uint32(len(t.slots)-1)]
		if slot == 0 {
			return -1
		}
		if v := int32(slot) - 1; uint32(slot>>32) == hash && t.names.At(v) == string(name) {
			if uint(x) < uint(len(t.direct)) {
				t.direct[x] = v + 1
			}
			return v
		}
	}
}

func (t *nameTable) touchDecimals(numbers []int32) {
	var sum int32
	for _, x := range numbers {
		if uint(x) < uint(len(t.direct)) {
			sum += t.direct[x]
		}
	}
	t.touched += sum
}

// touch loads what find would for the first few names, a step at a time for all.
func (t *nameTable) touch(names [][]byte) {
	var numbers, places [128]int32
	numbered, hashed := numbers[:0], places[:0]
	for _, name := range names[:min(len(names), len(places))] {
		if x := decimal(name); uint(x) < uint(len(t.direct)) {
			numbered = append(numbered, int32(x))
		} else if t.hashed > 0 {
			hashed = append(hashed, int32(uint32(maphash.Bytes(t.seed, name))&uint32(len(t.slots)-1)))
		}
	}
	t.touchDecimals(numbered)
	for i, place := range hashed {
		hashed[i] = max(int32(t.slots[uint32(place)])-1, 0)
	}
	var texts [len(places)]string
	for i, v := range hashed {
		texts[i] = t.names.At(v)
	}
	for _, text := range texts[:len(hashed)] {
		if text != "" {
			t.touched += int32(text[0])
		}
	}
}

// add appends a name that find did not find.
func (t *nameTable) add(name []byte, x int) int32 {
	v := t.names.Append(string(name))
	// The array takes at most 16 MiB, or 128 bytes a vertex.
	if x >= len(t.direct) && x < max(freeDirectNames, directNamesPerVertex*int(v)) {
		grown := make([]int32, 1<<bits.Len(uint(x)))
		copy(grown, t.direct)
		t.direct = grown
	}
	if uint(x) < uint(len(t.direct)) {
		t.direct[x] = v + 1
		return v
	}
	t.spilled = t.spilled || x >= 0
	if t.slots == nil {
		t.seed = maphash.MakeSeed()
	}
	t.hashed++
	if 2*t.hashed > len(t.slots) {
		old := t.slots
		t.slots = make([]uint64, max(32, 2*len(old)))
		for _, slot := range old {
			if slot != 0 {
				t.place(slot)
			}
		}
	}
	t.place(maphash.Bytes(t.seed, name)<<32 | uint64(v+1))
	return v
}

func (t *nameTable) place(slot uint64) {
	mask := uint32(len(t.slots) - 1)
	i := uint32(slot>>32) & mask
	for t.slots[i] != 0 {
		i = (i + 1) & mask
	}
	t.slots[i] = slot
}

// take returns the names and empties the table. After a small graph it keeps
// the array, which the next may need as well.
func (t *nameTable) take() formats.Names {
	names := t.names
	direct := t.direct
	if names.Len() > len(direct)/64 {
		direct = nil
	}
	for v := int32(0); direct != nil && int(v) < names.Len(); v++ {
		if x := decimal(names.At(v)); uint(x) < uint(len(direct)) {
			direct[x] = 0
		}
	}
	*t = nameTable{direct: direct}
	return names
}
