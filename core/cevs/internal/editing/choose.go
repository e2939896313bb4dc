package editing

import "example.com/cleave/core/internal/rng"

// rounded returns a partition near the published values. The vertices come in
// random order, and each joins the cluster with which its values are greatest.
// The partition may join forbidden pairs.
func (p *program) rounded() Partition {
	d := p.node
	order := singletons(d.n)
	rng.Shuffle(&p.random, order)
	labels := singletons(d.n)
	pull := make([]float32, d.n)
	for i, v := range order {
		clear(pull)
		values := d.valuesAt(vertex(v))
		for _, u := range order[:i] {
			pull[labels[u]] += values[u] - joiningValue
		}
		for _, u := range order[:i] {
			if pull[labels[u]] > pull[labels[v]] {
				labels[v] = labels[u]
			}
		}
		p.meter.Spend(4 * i)
	}
	return labels
}

// branchingPair returns the pair to branch on.
//
// A pair's load is the sum of the multipliers of its cuts, and its doubt is that
// times x(1 − x). Merging a pair ties all other pairs of its ends together, so the
// score is its own doubt times that of both ends. A factor of x favours the pairs
// whose forbidding, the weaker branch, changes most.
func (p *program) branchingPair() pair {
	doubts := make([]float64, len(p.pairs))
	for i := range p.node.pool.cuts {
		c := &p.node.pool.cuts[i]
		for _, j := range p.terms[c.first:c.end] {
			doubts[j] += c.multiplier
		}
	}
	const trace = 1e-6 // so that loads decide where all values are whole
	atVertex := make([]float64, p.node.n)
	for j, ends := range p.pairs {
		x := float64(p.springs[j].value())
		doubts[j] *= x*(1-x) + trace
		atVertex[ends.u] += doubts[j]
		atVertex[ends.v] += doubts[j]
	}
	best, top := 0, 0.0
	for j, ends := range p.pairs {
		score := float64(p.springs[j].value()) * doubts[j] * atVertex[ends.u] * atVertex[ends.v]
		if score > top {
			best, top = j, score
		}
	}
	p.meter.Spend(len(p.terms) + 8*len(p.pairs))
	return p.pairs[best]
}
