package instance

import "example.com/cleave/core/internal/bitset"

// LargestStar is the most vertices for which a Star is built.
const LargestStar = 2048

// A Star is a dense view of some vertices, usually the neighbours of one.
type Star struct {
	Adjacent bitset.Matrix

	in    *Instance
	place []int32 // by vertex of the instance: its number in the star + 1, or 0
}

// NewStar returns a view that can be loaded many times.
func NewStar(in *Instance) *Star { return &Star{in: in, place: make([]int32, in.Order())} }

// Load numbers the vertices from 0 and returns the work done, in steps.
func (s *Star) Load(vertices []int32) (steps int) {
	s.Adjacent.Reset(len(vertices), len(vertices))
	for i, u := range vertices {
		s.place[u] = int32(i) + 1
	}
	for i, u := range vertices {
		above, _ := s.in.Above(u)
		for _, w := range above {
			if j := s.place[w]; j > 0 {
				s.Adjacent.Link(i, int(j-1))
			}
		}
		steps += 2*len(above) + 10
	}
	for _, u := range vertices {
		s.place[u] = 0
	}
	return steps
}
