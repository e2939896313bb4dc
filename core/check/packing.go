package check

import "slices"

// Packing requires each set to be an induced star with its centre first and two
// or more leaves, no two with the same centre or with two vertices in common. It
// returns the packing's value: for each star, its leaves less one.
func (c *Checker) Packing() (value int) {
	centreOf := make([]int, c.g.Order())
	for i, set := range c.sets {
		if len(set) < 3 {
			c.Faultf("set %d has fewer than three vertices", i+1)
			continue
		}
		value += len(set) - 2
		if other := centreOf[set[0]]; other > 0 {
			c.Faultf("sets %d and %d have the same centre, %s", other, i+1, c.name(set[0]))
		}
		centreOf[set[0]] = i + 1
		c.star(int32(i))
	}
	c.shareNoPair()
	return value
}

func (c *Checker) star(i int32) {
	centre, leaves := c.sets[i][0], c.sets[i][1:]
	for _, u := range leaves {
		if !c.g.HasEdge(centre, u) {
			c.Faultf("set %d is not a star: its centre %s and %s are not adjacent", i+1, c.name(centre), c.name(u))
		}
		others := leaves
		if c.g.Degree(u) < len(leaves) {
			others = c.g.Neighbors(u)
		}
		for _, v := range others {
			if u < v && v != centre && !c.More && c.in(v, i) && c.g.HasEdge(u, v) {
				c.Faultf("set %d is not an induced star: its leaves %s and %s are adjacent", i+1, c.name(u), c.name(v))
			}
		}
	}
}

// shareNoPair looks for two sets with two vertices in common: a cycle of length
// four between vertices and sets. Each cycle is sought from its member of highest
// degree, so neither a hub nor a huge star is costly (Chiba and Nishizeki,
// "Arboricity and subgraph listing algorithms", SIAM Journal on Computing 1985).
func (c *Checker) shareNoPair() {
	lists := slices.Concat(c.holds, c.sets) // vertices, then sets
	n := len(c.holds)
	across := func(from int, to int32) int {
		if from < n {
			return n + int(to)
		}
		return int(to)
	}
	below := func(a, b int) bool { return len(lists[a]) < len(lists[b]) || len(lists[a]) == len(lists[b]) && a < b }
	type path struct{ from, via int }
	reached := slices.Repeat([]path{{from: -1}}, len(lists))
	for top := range lists {
		for _, step := range lists[top] {
			via := across(top, step)
			if c.More || !below(via, top) {
				continue
			}
			for _, step := range lists[via] {
				far := across(via, step)
				if first := reached[far]; below(far, top) && first.from == top {
					cycle := []int{top, via, far, first.via}
					slices.Sort(cycle)
					c.Faultf("sets %d and %d share both %s and %s",
						cycle[2]-n+1, cycle[3]-n+1, c.name(int32(cycle[0])), c.name(int32(cycle[1])))
				}
				reached[far] = path{top, via}
			}
		}
	}
}
