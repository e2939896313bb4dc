package local

import (
	"slices"

	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
)

// none stands for no cluster, or no vertex.
const none = -1

// A state is a cover that can be changed and then rolled back to the last
// commit. Its clusters have at least two members, and a vertex that is in none
// is alone. Nothing is stored for pairs: what a move costs is read off the
// views that focus sets up for one vertex at a time.
type state struct {
	g        weighted.Graph
	weights  [][]int // see weighted.Graph.ArcWeights
	scale    float32
	members  [][]int32 // of each cluster; empty for an unused one
	clusters [][]int32 // of each vertex
	unused   []int32
	cost     int
	view     []view
	steps    int // work not yet reported to a meter

	committed int     // the cost at the last commit
	saved     []saved // the clusters changed since then
	isSaved   []bool
	archive   []int32
}

// A view is a vertex as seen from the vertex in focus.
type view struct {
	pull   int // what their pair saves in a cluster, for each unit of the focus's weight
	shared int // the number of clusters that hold both
}

// gain is what the vertex in focus saves, for each unit of its own weight, by
// entering a cluster that holds the viewed vertex.
func (w view) gain() int { return w.pull & ((w.shared - 1) >> 63) }

// saved records that a cluster's committed members are archive[lo:hi].
type saved struct {
	cluster int32
	lo, hi  int
}

// newState copies a cover of the given cost.
func newState(g weighted.Graph, clusters cover.Family, cost int) state {
	s := state{
		g: g, weights: g.ArcWeights(), scale: float32(g.Scale()), members: make([][]int32, len(clusters)), clusters: clusters.Memberships(g.Order()),
		view: make([]view, g.Order()), isSaved: make([]bool, len(clusters)), cost: cost, committed: cost,
	}
	for c, members := range clusters {
		s.members[c] = slices.Clone(members)
	}
	for v, weight := range g.Weight {
		s.view[v].pull = -g.Costs.Add * int(weight)
	}
	return s
}

// focus points the views at v, until blur.
func (s *state) focus(v int32) { s.turn(v, 1) }

func (s *state) blur(v int32) { s.turn(v, -1) }

func (s *state) turn(v int32, by int) {
	views := s.view
	views[v].shared += by
	if s.weights == nil {
		change := by * (s.g.Costs.Delete + s.g.Costs.Add)
		for _, u := range s.g.Neighbors(v) {
			views[u].pull += change * int(s.g.Weight[u])
		}
	} else {
		for i, u := range s.g.Neighbors(v) {
			views[u].pull += by * (s.weights[v][i] + s.g.Costs.Add)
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
	s.steps += 6 + len(s.members[c])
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

// splitCost is what v pays for a cluster beside the given number of others.
func (s *state) splitCost(v int32, others int) int {
	return s.g.MembershipCost(v, others)
}

// open returns a new cluster that holds only v, which need not be in focus.
func (s *state) open(v int32) int32 {
	if len(s.unused) == 0 {
		s.unused = append(s.unused, int32(len(s.members)))
		s.members = append(s.members, make([]int32, 0, 4))
		s.isSaved = append(s.isSaved, false)
	}
	c := s.unused[len(s.unused)-1]
	s.unused = s.unused[:len(s.unused)-1]
	s.link(v, c)
	return c
}

// join puts v, which is in focus, into cluster c.
func (s *state) join(v, c int32) {
	s.cost -= int(s.g.Weight[v]) * s.gain(c)
	s.link(v, c)
	s.share(c, 1)
}

// leave takes v, which is in focus, out of cluster c, and closes the cluster if
// that leaves one member.
func (s *state) leave(v, c int32) {
	s.share(c, -1)
	s.unlink(v, c)
	s.cost += int(s.g.Weight[v]) * s.gain(c)
	if len(s.members[c]) == 1 {
		s.unlink(s.members[c][0], c)
		s.unused = append(s.unused, c)
	}
}

// link and unlink change a membership and account for the split alone.
func (s *state) link(v, c int32) {
	s.save(c)
	s.cost += s.splitCost(v, len(s.clusters[v]))
	s.members[c] = append(s.members[c], v)
	s.clusters[v] = append(s.clusters[v], c)
	s.steps += 15
}

func (s *state) unlink(v, c int32) {
	s.save(c)
	s.members[c] = without(s.members[c], v)
	s.clusters[v] = without(s.clusters[v], c)
	s.cost -= s.splitCost(v, len(s.clusters[v]))
	s.steps += 25 + len(s.clusters[v])/2
}

// without removes x from an unordered list that holds it.
func without(list []int32, x int32) []int32 {
	last := len(list) - 1
	list[slices.Index(list, x)] = list[last]
	return list[:last]
}

func (s *state) save(c int32) {
	if !s.isSaved[c] {
		s.isSaved[c] = true
		lo := len(s.archive)
		s.archive = append(s.archive, s.members[c]...)
		s.saved = append(s.saved, saved{c, lo, len(s.archive)})
	}
}

// commit makes the present cover the one that rollback returns to.
func (s *state) commit() {
	for _, old := range s.saved {
		s.isSaved[old.cluster] = false
	}
	s.saved, s.archive, s.committed = s.saved[:0], s.archive[:0], s.cost
}

// rollback undoes the changes since the last commit.
func (s *state) rollback() {
	// Every unused cluster that has been touched lies above those that have not.
	for len(s.unused) > 0 && s.isSaved[s.unused[len(s.unused)-1]] {
		s.unused = s.unused[:len(s.unused)-1]
	}
	for _, old := range s.saved {
		c := old.cluster
		for len(s.members[c]) > 0 {
			s.unlink(s.members[c][0], c)
		}
		for _, v := range s.archive[old.lo:old.hi] {
			s.link(v, c)
		}
		if old.lo == old.hi {
			s.unused = append(s.unused, c)
		}
	}
	s.cost = s.committed
	s.commit()
}

// committedCover returns a copy of the cover as of the last commit.
func (s *state) committedCover() cover.Family {
	flat := slices.Clone(s.archive)
	var family cover.Family
	for _, old := range s.saved {
		if old.lo < old.hi {
			family = append(family, flat[old.lo:old.hi:old.hi])
		}
	}
	for c, members := range s.members {
		if !s.isSaved[c] && len(members) > 0 {
			family = append(family, slices.Clone(members))
		}
	}
	return family
}
