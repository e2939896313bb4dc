package parse

import (
	"encoding/binary"

	"example.com/cleave/formats"
)

// A Memo remembers recent results by the text they came from, so that the keys
// and attribute lists that files repeat are stored once.
type Memo[T any] struct{ seen map[string]T }

// Get returns the value remembered for text, or else that of compute.
func (m *Memo[T]) Get(text []byte, compute func(text string) T) T {
	if value, ok := m.seen[string(text)]; ok {
		return value
	}
	key := string(text)
	value := compute(key)
	if len(key) < memoKeyBytes {
		remember(&m.seen, key, value)
	}
	return value
}

// remember adds to a cache, which starts afresh whenever it is full.
func remember[K comparable, V any](cache *map[K]V, key K, value V) {
	if *cache == nil {
		*cache = make(map[K]V)
	}
	if len(*cache) == memoEntries {
		clear(*cache)
	}
	(*cache)[key] = value
}

// Lists makes the attribute lists of vertices and edges from their text. A list
// that was made lately is shared, and costs no allocation; in a result, all the
// edges of one set have the same list.
//
// Items may nest: an inner item's list is begun and ended while the outer one's
// is open.
type Lists struct {
	in *Input
	// packed holds, for each attribute of the open lists, its key, value and kind.
	// A key or a value follows its length, in four bytes.
	packed []byte
	memo   Memo[formats.Attrs]
	// last is the list that was ended last, and lastPacked its text.
	last       formats.Attrs
	lastPacked []byte
	scratch    formats.Attrs
}

// NewLists returns a maker of lists that reports faults through in.
func NewLists(in *Input) *Lists { return &Lists{in: in} }

// Begin opens a list, and returns a mark for [Lists.End].
func (l *Lists) Begin() (mark int) { return len(l.packed) }

// Key begins an attribute of the open list. [Lists.Value] must follow.
func (l *Lists) Key(key []byte) {
	l.in.CheckName(len(key))
	l.packed = append(binary.LittleEndian.AppendUint32(l.packed, uint32(len(key))), key...)
}

// Value ends an attribute.
func (l *Lists) Value(value []byte, kind formats.Kind) {
	l.in.CheckLength(len(value))
	l.packed = append(binary.LittleEndian.AppendUint32(l.packed, uint32(len(value))), value...)
	l.packed = append(l.packed, byte(kind))
}

// End closes the list that began at mark, and returns it. The last value of a
// repeated key stands.
func (l *Lists) End(mark int) formats.Attrs {
	text := l.packed[mark:]
	l.packed = l.packed[:mark]
	if len(text) == 0 {
		return nil
	}
	if string(text) != string(l.lastPacked) {
		l.last = l.memo.Get(text, l.unpack)
		l.lastPacked = append(l.lastPacked[:0], text...)
	}
	return l.last
}

// unpack returns attributes whose keys and values are parts of text.
func (l *Lists) unpack(text string) formats.Attrs {
	field := func() string {
		end := 4 + binary.LittleEndian.Uint32([]byte(text[:4]))
		value := text[4:end]
		text = text[end:]
		return value
	}
	l.scratch = l.scratch[:0]
	for ; text != ""; text = text[1:] {
		key := field()
		value := field()
		l.scratch = append(l.scratch, formats.Attr{Key: key, Value: value, Kind: formats.Kind(text[0])})
	}
	distinct := Distinct(l.scratch)
	return append(make(formats.Attrs, 0, len(distinct)), distinct...)
}
