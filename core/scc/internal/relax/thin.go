package relax

import "example.com/cleave/core/scc/internal/instance"

// Probe takes a step that passes over the hard roots, and so gives no bound. It
// returns the share of the open edges that are at those roots.
func (m *Master) Probe() float64 {
	m.pricing = 0
	m.pricer.Heuristic = true
	m.Step()
	m.pricer.Heuristic = false
	return 1 - float64(m.thinned().OpenEdges())/float64(m.in.OpenEdges())
}

// thinned returns the instance without the edges at the roots that were hard in the last step.
func (m *Master) thinned() *instance.Instance {
	thinned := m.in.Without(nil)
	for _, root := range m.pricer.Hard {
		above, first := thinned.Above(root)
		clear(thinned.Open[first : first+len(above)])
	}
	return thinned
}

// Thin drops the rows of the edges at those roots, and so remains a relaxation.
// The roots' own rows take over their weight.
func (m *Master) Thin() {
	if len(m.pricer.Hard) == 0 {
		return
	}
	solution := m.Solution()
	for _, root := range m.pricer.Hard {
		solution.Prices.Vertex[root] = float64(m.in.Weight[root])
	}
	m.load(m.thinned(), solution)
}

// Reopen brings back the rows that Thin has dropped. Only then can its solutions be rounded.
func (m *Master) Reopen() {
	solution := m.Solution()
	// The pool may have lost every clique on such an edge.
	solution.Cliques = append(solution.Cliques, m.first...)
	solution.Values = append(solution.Values, make([]float64, len(m.first))...)
	m.load(m.whole, solution)
}
