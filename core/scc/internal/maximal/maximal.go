// Package maximal lists the maximal cliques of an instance.
package maximal

import (
	"slices"

	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/internal/oriented"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// Cliques calls visit with each maximal clique, increasing, and without the
// members that have no open edge in it; the slice is reused. Around a vertex of
// very high degree some cliques that are not maximal may come too. It returns
// false if visit did, or if the meter passed limit first.
//
// It searches the neighbourhood of each root as in C. Bron and J. Kerbosch,
// "Algorithm 457: Finding All Cliques of an Undirected Graph", Communications of
// the ACM 16(9), 1973, with the pivot of E. Tomita, A. Tanaka and H. Takahashi,
// "The Worst-Case Time Complexity for Generating All Maximal Cliques and
// Computational Experiments", Theoretical Computer Science 363(1), 2006.
func Cliques(in *instance.Instance, limit int, meter *schedule.Meter, visit func(clique []int32) bool) bool {
	s := search{in: in, around: oriented.NewNeighborhood(in.Graph), limit: limit, meter: meter, visit: visit}
	for root := range int32(in.Order()) {
		above, _ := in.Above(root)
		if len(above) == 0 {
			continue
		}
		below := in.Neighbors(root)[:in.Degree(root)-len(above)]
		s.vertices = append(append(s.vertices[:0], above...), below[:min(len(below), oriented.LargestNeighborhood)]...)
		meter.Spend(s.around.Load(s.vertices))
		s.sets.Reset(3*len(above)+3, len(s.vertices))
		s.sets.Row(0).Fill(len(above))
		s.sets.Row(1).Fill(len(s.vertices))
		s.sets.Row(1).Xor(s.sets.Row(0))
		s.clique = append(s.clique[:0], root)
		if !s.extend(0) {
			return false
		}
	}
	return true
}

type search struct {
	in     *instance.Instance
	around *oriented.Neighborhood
	limit  int
	meter  *schedule.Meter
	visit  func([]int32) bool

	vertices               []int32
	sets                   bitset.Matrix // three for each depth
	clique, sorted, useful []int32
}

// extend lists the maximal cliques that add candidates to s.clique and to which
// no excluded vertex can be added. Each holds the pivot or one of its
// non-neighbours, so only those are branched on.
func (s *search) extend(depth int) bool {
	candidates := s.sets.Row(3 * depth)
	excluded := s.sets.Row(3*depth + 1)
	branches := s.sets.Row(3*depth + 2)
	branches.Or(candidates, excluded)
	pivot, most := -1, -1
	for u := range branches.All() {
		if count := candidates.Common(s.around.Adjacent.Row(u)); count > most {
			pivot, most = u, count
		}
	}
	s.meter.Spend(30 + 3*branches.Count()*len(branches))
	if pivot < 0 {
		s.sorted = append(s.sorted[:0], s.clique...)
		slices.Sort(s.sorted)
		s.useful = s.in.AppendUseful(s.useful[:0], s.sorted)
		s.meter.Spend(100 + 5*len(s.sorted)*len(s.sorted))
		return len(s.useful) == 0 || s.visit(s.useful)
	}
	branches.AndNot(candidates, s.around.Adjacent.Row(pivot))
	for u := range branches.All() {
		s.sets.Row(3*depth+3).And(candidates, s.around.Adjacent.Row(u))
		s.sets.Row(3*depth+4).And(excluded, s.around.Adjacent.Row(u))
		s.clique = append(s.clique[:depth+1], s.vertices[u])
		if s.meter.Spent() > s.limit || !s.extend(depth+1) {
			return false
		}
		candidates.Remove(u)
		excluded.Add(u)
	}
	return true
}
