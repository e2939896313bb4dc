package local

// A view is a vertex as seen from the vertex in focus. Its amounts, and those of
// a tally, are for each unit of the weight of the vertex in focus.
type view struct {
	pull   int // what the pair saves by sharing a cluster; negative for a non-edge
	shared int // the number of clusters that hold both
}

// gain is what the vertex in focus saves by entering a cluster that holds the
// viewed vertex: the pull if they share none yet, and otherwise nothing.
func (w view) gain() int { return w.pull & ((w.shared - 1) >> 63) }

// focus points the views at v, until blur.
func (s *state) focus(v int32) { s.turn(v, 1) }

func (s *state) blur(v int32) { s.turn(v, -1) }

func (s *state) turn(v int32, by int) {
	views, costs := s.view, &s.g.Costs
	views[v].shared += by
	if s.weights == nil {
		change := by * (costs.Delete + costs.Add)
		for _, u := range s.g.Neighbors(v) {
			views[u].pull += change * int(s.g.Weight[u])
		}
	} else {
		for i, u := range s.g.Neighbors(v) {
			views[u].pull += by * (s.weights[v][i] + costs.Add)
		}
	}
	for _, c := range s.clusters[v] {
		s.share(c, by)
	}
	s.steps += 10 + s.g.Degree(v)
}

// share counts cluster c in or out of the views.
func (s *state) share(c int32, by int) {
	views := s.view
	for _, u := range s.members[c] {
		views[u].shared += by
	}
	s.steps += 8 + len(s.members[c])
}

// gain sums the gains of the members of c.
func (s *state) gain(c int32) int {
	sum, views := 0, s.view
	for _, u := range s.members[c] {
		sum += views[u].gain()
	}
	s.steps += 10 + len(s.members[c])
	return sum
}

// stake returns what the vertex in focus gains from c, which is one of its clusters.
func (s *state) stake(c int32) int {
	sum, views := 0, s.view
	for _, u := range s.members[c] {
		sum += views[u].pull & ((views[u].shared - 2) >> 63)
	}
	s.steps += 10 + len(s.members[c])
	return sum
}
