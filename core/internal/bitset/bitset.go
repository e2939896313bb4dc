// Package bitset has the word-parallel sets that searches use inside small,
// dense parts of a graph. Sets that meet in an operation have the same length.
package bitset

import (
	"iter"
	"math/bits"
)

// A Set holds small non-negative integers.
type Set []uint64

// Words returns the length of a Set for the integers below n.
func Words(n int) int { return (n + 63) >> 6 }

func (s Set) Has(i int) bool { return s[i>>6]>>(i&63)&1 != 0 }
func (s Set) Add(i int)      { s[i>>6] |= 1 << (i & 63) }
func (s Set) Remove(i int)   { s[i>>6] &^= 1 << (i & 63) }

// Fill makes s the integers below n.
func (s Set) Fill(n int) {
	clear(s)
	for w := range n >> 6 {
		s[w] = ^uint64(0)
	}
	if n&63 != 0 {
		s[n>>6] = 1<<(n&63) - 1
	}
}

// And makes s the intersection of a and b.
func (s Set) And(a, b Set) {
	for w := range s {
		s[w] = a[w] & b[w]
	}
}

// AndNot makes s the members of a that are not in b.
func (s Set) AndNot(a, b Set) {
	for w := range s {
		s[w] = a[w] &^ b[w]
	}
}

// Or makes s the union of a and b.
func (s Set) Or(a, b Set) {
	for w := range s {
		s[w] = a[w] | b[w]
	}
}

// Within reports whether every member of s is in t.
func (s Set) Within(t Set) bool {
	for w, word := range s {
		if word&^t[w] != 0 {
			return false
		}
	}
	return true
}

// Xor makes s its symmetric difference with t.
func (s Set) Xor(t Set) {
	for w := range s {
		s[w] ^= t[w]
	}
}

// First returns the least member, or -1 if there is none.
func (s Set) First() int {
	for w, word := range s {
		if word != 0 {
			return w<<6 + bits.TrailingZeros64(word)
		}
	}
	return -1
}

// Count returns the number of members.
func (s Set) Count() int { return s.Common(s) }

// Common returns the number of members that s shares with t.
func (s Set) Common(t Set) int {
	count := 0
	for w, word := range s {
		count += bits.OnesCount64(word & t[w])
	}
	return count
}

// All yields the members in increasing order. The loop may remove the member
// it is given.
func (s Set) All() iter.Seq[int] { return s.Among(s) }

// Among yields the members of s that are in t, in increasing order.
func (s Set) Among(t Set) iter.Seq[int] {
	return func(yield func(int) bool) {
		for w := range s {
			for word := s[w] & t[w]; word != 0; word &= word - 1 {
				if !yield(w<<6 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// A Matrix is a list of Sets in one block of memory.
type Matrix struct {
	words int
	block []uint64
}

// Reset makes m a list of empty sets for the integers below n, reusing memory.
func (m *Matrix) Reset(rows, n int) {
	m.words = Words(n)
	m.block = append(m.block[:0], make([]uint64, rows*m.words)...)
}

// Row returns set i.
func (m *Matrix) Row(i int) Set { return m.block[i*m.words : (i+1)*m.words] }

// Link adds i and j to each other's rows.
func (m *Matrix) Link(i, j int) {
	m.block[i*m.words+j>>6] |= 1 << (j & 63)
	m.block[j*m.words+i>>6] |= 1 << (i & 63)
}
