package local

import "example.com/cleave/core/internal/rng"

// Among light vertices that are in no larger cluster, the best clusters of two
// are a maximum matching. In a sparse graph its augmenting paths are too long
// for annealing to find.

// A treeNode is a vertex's place in a forest of alternating paths.
type treeNode struct {
	root   int32 // the unmatched vertex where its path starts, or none
	parent int32 // the vertex two steps nearer to the root, or none
	spent  bool  // for a root: its tree has had an augmenting path
}

// rematch grows alternating paths from all the light vertices that are alone,
// and augments wherever two trees meet. It does not look into blossoms (Edmonds,
// "Paths, Trees, and Flowers", Canadian Journal of Mathematics 17, 1965), and it
// applies only at unit costs.
func (s *Search) rematch() {
	if !s.g.Costs.IsUnit() {
		return
	}
	s.dropIdlePairs()
	forest := make([]treeNode, s.g.Order())
	var queue []int32
	for v := range int32(len(forest)) {
		forest[v] = treeNode{root: none, parent: none}
		if len(s.clusters[v]) == 0 && s.g.Weight[v] == 1 {
			forest[v].root = v
			queue = append(queue, v)
		}
	}
	rng.Shuffle(&s.random, queue)
	s.steps += 10 * len(forest)
	for i := 0; i < len(queue); i++ {
		v := queue[i]
		root := forest[v].root
		for _, u := range s.g.Neighbors(v) {
			if forest[root].spent {
				break
			}
			if other := forest[u].root; other == none {
				if mate := s.mate(u); mate != none && forest[mate].root == none {
					forest[mate] = treeNode{root: root, parent: v}
					queue = append(queue, mate)
				}
			} else if other != root && !forest[other].spent {
				s.shift(forest, v)
				s.shift(forest, u)
				s.insert([]int32{u, v})
			}
		}
		s.steps += 20 + 10*s.g.Degree(v)
		s.report()
	}
	s.settle()
}

// dropIdlePairs removes the light clusters of two that save only what they cost.
func (s *Search) dropIdlePairs() {
	for c, pair := range s.members {
		if s.isLightPair(int32(c)) && len(s.clusters[pair[0]])+len(s.clusters[pair[1]]) > 2 {
			s.remove(int32(c))
		}
	}
	s.steps += 10 * len(s.members)
}

// isLightPair reports whether c is free to change, and just one edge of cost 1.
func (s *Search) isLightPair(c int32) bool {
	pair := s.members[c]
	return c >= s.frozen && len(pair) == 2 && s.g.PairCost(pair[0], pair[1]) == 1
}

// mate returns the partner of v if both are light and have only each other.
func (s *Search) mate(v int32) int32 {
	if own := s.clusters[v]; len(own) == 1 && s.isLightPair(own[0]) {
		pair := s.members[own[0]]
		if u := pair[0] ^ pair[1] ^ v; len(s.clusters[u]) == 1 {
			return u
		}
	}
	return none
}

// shift moves the pairs along the path from v to its root, which leaves v alone.
func (s *Search) shift(forest []treeNode, v int32) {
	forest[forest[v].root].spent = true
	var pairs [][2]int32
	for ; forest[v].parent != none; v = forest[v].parent {
		pairs = append(pairs, [2]int32{s.mate(v), forest[v].parent})
		s.remove(s.clusters[v][0])
	}
	for _, pair := range pairs {
		s.insert(pair[:])
	}
}
