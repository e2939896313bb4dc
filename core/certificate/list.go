package certificate

import (
	"encoding/binary"
	"slices"

	"example.com/cleave/core/internal/bitset"
)

// refuteCost reads a proof that no cover of the piece costs at most limit. Such a cover costs the
// demands' worth plus at least what its cliques fail to collect, so it has only cliques that fail
// by little. The proof lists those, as variables, and refutes the demands on them.
func (c *piece) refuteCost(limit int64) {
	l := c.newLister(limit)
	c.terms = 0
	for c.accept("bond") {
		l.readBond()
	}
	cheap := row{least: -limit}
	for c.accept("clique") {
		clique := c.vertexList()
		variable := int32(len(cheap.terms))
		cheap.terms = append(cheap.terms, term{variable, -c.cost(clique)})
		l.listed[key(clique)] = true
		c.enter(clique, variable)
	}
	l.confirmList()
	c.refute(len(cheap.terms), c.rows, cheap)
}

func key(clique []int32) string {
	text := make([]byte, 0, 64)
	for _, v := range clique {
		text = binary.AppendUvarint(text, uint64(v))
	}
	return string(text)
}

// enter adds a clique's variable to the demands that it serves.
func (c *piece) enter(clique []int32, variable int32) {
	serve := func(i int) {
		terms := c.rows[i].terms
		if len(terms) > 0 && terms[len(terms)-1].variable == variable {
			terms[len(terms)-1].factor++
		} else {
			c.hold(1)
			c.rows[i].terms = append(terms, term{variable, 1})
		}
	}
	for k, v := range clique {
		for _, u := range clique[:k] {
			e := c.EdgeIndex(u, v)
			if e < 0 || u > v {
				c.refuse("the vertices %d and %d are not adjacent, or not in order", u, v)
			}
			if c.open[e] {
				serve(c.edgeRow[e])
			}
		}
		for _, i := range c.vertexRows[v] {
			serve(i)
		}
	}
}

// A lister finds the cliques that some optimal cover within the limit is made of.
type lister struct {
	search
	listed map[string]bool
	bonds  [][]*bond // by vertex: those whose hull holds it

	hulls, groups bitset.Matrix // the root's bonds, in its numbering
	views         bitset.Matrix
}

func (c *piece) newLister(limit int64) *lister {
	enough := c.add(c.worth, -c.mul(limit, c.scale))
	return &lister{search: search{piece: c, enough: enough}, listed: map[string]bool{}, bonds: make([][]*bond, c.Order())}
}

// A bond says that in an optimal cover a clique inside the hull holds all of the group or none.
type bond struct{ group, hull []int32 }

// readBond confirms a bond. Each member of the group must have an open edge to an earlier one,
// such that the hull could join any clique that covers the edge. Were there a clique in the hull
// with one end only, then merging it with that clique would save the end's weight.
func (l *lister) readBond() {
	size := l.between(2, int64(l.Order()), "size of the group")
	b := &bond{hull: l.vertexList()}
	if l.charge > 0 || size > int64(len(b.hull)) {
		l.refuse("a bond needs weights, and a hull that holds its group")
	}
	b.group = b.hull[:size]
	joinsAll := map[int32]bool{} // what is known of whether a vertex equals or is adjacent to each of the hull
	ties := func(u, v int32) bool {
		return l.isOpen(u, v) && !slices.ContainsFunc(append(slices.Clip(l.Neighbors(u)), u), func(w int32) bool {
			l.tick()
			if joinsAll[w] || !l.near(v, w) {
				return false
			}
			joinsAll[w] = !slices.ContainsFunc(b.hull, func(x int32) bool { return !l.near(w, x) })
			return !joinsAll[w]
		})
	}
	for k := 1; k < len(b.group); k++ {
		v, earlier := b.group[k], b.group[:k]
		if slices.Contains(earlier, v) || !slices.ContainsFunc(earlier, func(u int32) bool { return ties(v, u) }) {
			l.refuse("the vertex %d is listed twice, or no open edge ties it to the group", v)
		}
	}
	for _, v := range b.hull {
		l.bonds[v] = append(l.bonds[v], b)
	}
}

func (in *instance) near(u, v int32) bool { return u == v || in.HasEdge(u, v) }

// confirmList insists that every clique which a cover within the limit may need is listed.
func (l *lister) confirmList() {
	l.narrow = l.narrowToMinimal
	if l.charge > 0 {
		l.narrow = l.narrowToMaximal
	}
	l.found = func() { l.insistOn(l.clique()) }
	for root := range int32(l.Order()) {
		l.load(root)
		l.views.Reset(3, len(l.above))
		l.hulls.Reset(len(l.bonds[root]), len(l.above))
		l.groups.Reset(len(l.bonds[root]), len(l.above))
		for k, b := range l.bonds[root] {
			l.mark(l.hulls.Row(k), b.hull)
			l.mark(l.groups.Row(k), b.group)
		}
		l.extend(l.net(root) - l.scale*l.charge)
	}
}

func (l *lister) mark(set bitset.Set, vertices []int32) {
	for _, v := range vertices {
		if u, found := slices.BinarySearch(l.above, v); found {
			set.Add(u)
		}
	}
}

func (l *lister) insistOn(clique []int32) {
	if !l.listed[key(clique)] {
		l.refuse("the list lacks the clique %d, which a cheaper cover may need", clique)
	}
}

// narrowToMaximal is for free members, where maximal cliques suffice. Once the candidates form a
// clique, only the one with them all matters, and only if no other vertex could join it.
func (l *lister) narrowToMaximal(candidates bitset.Set) bool {
	if l.leastAdjacent(candidates) >= 0 {
		return true
	}
	clique := l.clique()
	for u := range candidates.All() {
		clique = append(clique, l.above[u])
	}
	slices.Sort(clique)
	profit := -l.scale * l.charge
	for k, v := range clique {
		profit += l.net(v)
		for _, u := range clique[:k] {
			profit += l.edgePrice[l.EdgeIndex(u, v)]
		}
	}
	joins := func(w int32) bool {
		return !slices.ContainsFunc(clique, func(v int32) bool { return !l.HasEdge(v, w) })
	}
	if profit >= l.enough && !slices.ContainsFunc(l.Neighbors(l.root), joins) {
		l.insistOn(clique)
	}
	return false
}

// narrowToMinimal is for cliques without a charge. Dividing one is free unless its open edges
// connect it, so only such cliques matter, and only those that keep the bonds.
func (l *lister) narrowToMinimal(candidates bitset.Set) bool {
	chosen, all, linked := l.views.Row(0), l.views.Row(1), l.views.Row(2)
	clear(chosen)
	for _, u := range l.chosen {
		chosen.Add(u)
	}
	for before := -1; before != candidates.Count(); {
		before = candidates.Count()
		all.Or(chosen, candidates)
		for k, b := range l.bonds[l.root] {
			group := l.groups.Row(k)
			if !all.Within(l.hulls.Row(k)) {
				continue
			}
			held := group.Common(all)
			if slices.Contains(b.group, l.root) {
				if held+1 < len(b.group) {
					return false
				}
			} else if held < len(b.group) {
				all.AndNot(all, group)
			}
		}
		linked.And(l.opened.Row(len(l.above)), all)
		for count := 0; count < linked.Count(); linked.And(linked, all) {
			count = linked.Count()
			for u := range linked.Among(all) {
				linked.Or(linked, l.opened.Row(u))
			}
		}
		if linked.First() < 0 || !chosen.Within(linked) {
			return false
		}
		candidates.And(candidates, linked)
	}
	return true
}
