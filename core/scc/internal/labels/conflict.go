package labels

import "math"

// conflicts returns, for each waiting vertex, the waiting ones that have no set
// to suit any of its own. Of two such vertices, one needs a label more.
func (s *Search) conflicts(n *node) []set {
	clear(n.conflicts)
	for rest := n.waiting; rest != 0; rest &= rest - 1 {
		u := first(rest)
		for others := rest & (rest - 1); others != 0; others &= others - 1 {
			if v := first(others); !s.compatible(n, u, v) {
				n.conflicts[u] |= 1 << v
				n.conflicts[v] |= 1 << u
			}
		}
	}
	s.meter.Spend(6 * size(n.waiting) * size(n.waiting))
	return n.conflicts
}

// compatible reports whether the domains of u and v may have sets that suit each other.
func (s *Search) compatible(n *node, u, v int) bool {
	du, dv := n.domains[u], n.domains[v]
	own := s.patterns[du.begin:du.end]
	others := s.patterns[dv.begin:dv.end]
	switch {
	case s.apart[u]>>v&1 != 0:
		for _, p := range own {
			for _, q := range others {
				if p.held&q.held == 0 {
					return true
				}
			}
		}
		return false
	case s.open[u]>>v&1 != 0:
		for _, p := range own {
			reach := p.reach(du.size)
			for _, q := range others {
				if reach&q.reach(dv.size) != 0 {
					return true
				}
			}
		}
		return false
	}
	return true
}

// reach returns the labels that some set of the pattern holds at the given size.
func (p pattern) reach(at int32) set {
	if size(p.held) < int(at) {
		return ^p.barred
	}
	return p.held
}

// conflictCost returns what the conflicts add to the cost, at least. It partitions
// the waiting vertices into groups that conflict pairwise. In each, all but one
// need a label more, and at best that one is the heaviest.
func (s *Search) conflictCost(n *node, conflicts []set) (cost int) {
	for left := n.waiting; left != 0; {
		u := first(left)
		left &^= 1 << u
		heaviest := s.in.Weight[u]
		for candidates := left & conflicts[u]; candidates != 0; {
			v := first(candidates)
			left &^= 1 << v
			candidates &= conflicts[v]
			cost += int(min(heaviest, s.in.Weight[v]))
			heaviest = max(heaviest, s.in.Weight[v])
		}
	}
	return cost
}

// choose returns the vertex to branch on: one with few and small sets, that
// weighs much and constrains many others.
func (s *Search) choose(n *node, conflicts []set) (best int) {
	least := math.Inf(1)
	for rest := n.waiting; rest != 0; rest &= rest - 1 {
		v := first(rest)
		d := n.domains[v]
		sets := 0
		for _, p := range s.patterns[d.begin:d.end] {
			sets += 1 << min(20, freeLabelBits*(int(d.size)-size(p.held)))
		}
		pull := float64(s.in.Weight[v])
		pull *= 1 + conflictPull*float64(size(conflicts[v]))
		pull *= 1 + nonEdgePull*float64(size(s.apart[v]&n.waiting))
		if score := float64(sets<<min(20, sizeBits*d.size)) / pull; score < least {
			best, least = v, score
		}
	}
	return best
}
