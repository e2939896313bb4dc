package certificate

// twoPartition reads a multiplier, a number k and distinct vertices, of which the
// first k are the centres S and the others the leaves T, for
//
//	Σ z(centre, leaf) − Σ z(centre, other centre) − Σ z(leaf, other leaf) − |S| ≤ 0.
//
// Without splits, each pair of value 1 lies in just one cluster. A cluster with a
// centres and b leaves adds ab − a(a−1)/2 − b(b−1)/2 = a − (a−b)(a−b+1)/2 ≤ a. It
// returns a bound on the factors that it adds.
func (s *starSum) twoPartition() int64 {
	if s.split {
		s.refuse("a partition inequality does not hold with splits")
	}
	multiplier := s.between(0, largest, "multiplier")
	centres := int(s.between(0, maxPartition, "number of centres"))
	var members []int32
	for s.more() {
		if len(members) == maxPartition {
			s.refuse("a partition inequality has more than %d vertices", maxPartition)
		}
		s.partitionPairs += len(members)
		if s.partitionPairs > mostPartitionPairs {
			s.refuse("the partition inequalities of the sum have more than %d pairs", mostPartitionPairs)
		}
		v := s.index(s.g.Order(), "vertex")
		for i, u := range members {
			if u == v {
				s.refuse("the vertex %d is in a partition inequality twice", v)
			}
			factor := -multiplier
			if i < centres && len(members) >= centres {
				factor = multiplier
			}
			s.wheels[min(u, v)] = append(s.wheels[min(u, v)], wheelTerm{max(u, v), factor})
		}
		s.tick()
		members = append(members, v)
	}
	s.constant = s.add(s.constant, s.mul(multiplier, -int64(centres)))
	return multiplier
}

// maxPartition limits the vertices of a partition inequality, whose terms are all stored.
const maxPartition = 100
