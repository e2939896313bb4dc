package certificate

import (
	"cmp"
	"slices"
)

// A star stands for an inequality between the variables t of vertices and z of pairs:
//
//	Σ z(centre, leaf) − Σ z(leaf, other leaf) − t(centre) ≤ 0.
//
// If k leaves share one of the centre's t clusters, at least k − t pairs of them share one too.
type star struct {
	multiplier int64
	centre     int32
	leaves     []int32 // increasing
	share      int64   // the multiplier over the least size of a leaf, rounded up
}

// A wheelTerm is a part of the factor of the variable whose greater vertex is v.
type wheelTerm struct {
	v      int32
	factor int64
}

// A starSum is scale times the cost, plus multiples of the left sides of stars and
// wheels. That is at most scale times the cost, and a sum of terms in one variable each.
type starSum struct {
	*clustering
	scale int64
	stars [][]*star // by vertex: those that it is in, the smallest first

	constant int64         // of the wheels and the partition inequalities
	wheels   [][]wheelTerm // the terms of both, by a variable's lesser vertex

	partitionPairs int // counted, since a short line stands for many

	// These are set by spread, and indexed by the greater vertex of a variable.
	partners []int32
	listed   []bool
	factor   []int64 // of the variable, in the multiples of the stars
	edge     []int   // the index of the pair's edge plus one, or 0
	cheapest int64   // scale times the price of a non-edge to a group of one
}

// sum reads a scale, some stars, some wheels and some partition inequalities.
func (c *clustering) sum() *starSum {
	n := c.g.Order()
	c.expect("sum")
	s := &starSum{clustering: c, scale: c.between(1, largest, "scale"),
		stars: make([][]*star, n), wheels: make([][]wheelTerm, n),
		listed: make([]bool, n), factor: make([]int64, n), edge: make([]int, n)}
	var stars []*star
	var total int64 // of the multipliers, so no factor or share can overflow
	for c.accept("star") {
		next := c.star()
		total = c.add(total, next.multiplier)
		stars = append(stars, next)
	}
	for c.accept("wheel") {
		total = c.add(total, s.wheel())
	}
	for c.accept("partition") {
		total = c.add(total, s.twoPartition())
	}
	slices.SortFunc(stars, func(a, b *star) int { return cmp.Compare(len(a.leaves), len(b.leaves)) })
	for _, next := range stars {
		s.stars[next.centre] = append(s.stars[next.centre], next)
		for _, v := range next.leaves {
			s.stars[v] = append(s.stars[v], next)
		}
	}
	return s
}

func (c *clustering) star() *star {
	s := &star{multiplier: c.between(0, largest, "multiplier"), centre: c.index(c.g.Order(), "centre")}
	previous := int32(-1)
	for c.more() {
		v := c.index(c.g.Order(), "leaf")
		if v <= previous || v == s.centre {
			c.refuse("the leaves of a star must increase, and differ from its centre")
		}
		s.leaves = append(s.leaves, v)
		s.share = max(s.share, ceilDiv(s.multiplier, c.size[v]))
		previous = v
	}
	return s
}

// wheel reads a multiplier, a centre and a closed walk of odd length k, the rim, for
//
//	Σ z(centre, vertex of the rim) − Σ z(edge of the rim) − t(centre) − (k − 3) ≤ 0.
//
// If the whole rim shares clusters with the centre and none of its edges lies in one,
// the centre has three, or they would colour the rim with two. Each exception saves at
// most one. It returns a bound on the factors that it adds.
func (s *starSum) wheel() int64 {
	multiplier := s.between(0, largest, "multiplier")
	centre := s.index(s.g.Order(), "centre")
	var rim []int32
	for s.more() {
		rim = append(rim, s.index(s.g.Order(), "vertex"))
	}
	if len(rim)%2 == 0 {
		s.refuse("the rim of a wheel must be of odd length")
	}
	add := func(u, v int32, factor int64) {
		s.wheels[min(u, v)] = append(s.wheels[min(u, v)], wheelTerm{max(u, v), factor})
	}
	add(centre, centre, -multiplier)
	for i, v := range rim {
		next := rim[(i+1)%len(rim)]
		if v == centre || v == next {
			s.refuse("a vertex of a rim must differ from the next, and from the centre")
		}
		add(centre, v, multiplier)
		add(v, next, -multiplier)
	}
	s.constant = s.add(s.constant, s.mul(multiplier, int64(3-len(rim))))
	return s.mul(multiplier, int64(len(rim)))
}

// lagrangian returns the least value that the sum takes within the limits.
func (s *starSum) lagrangian() int64 {
	value := s.constant
	spans := make([]span, s.g.Order()) // as spanOf would give them, but in linear time
	for u := range int32(s.g.Order()) {
		s.spread(variable{u, u})
		for _, v := range s.partners {
			spans[v] = span{0, 1}
		}
		spans[u] = s.spanOf(variable{u, u})
		for _, l := range s.limits[u] {
			spans[l.v] = l.span
		}
		for _, v := range s.partners {
			harmless := v != u && s.edge[v] == 0 && spans[v].low == 0 && -s.factor[v] <= s.cheapest // so its least term is 0
			if !harmless {
				value = s.add(value, s.least(limit{variable{u, v}, spans[v]}))
			}
		}
	}
	return value
}

// spread finds the factors of x, and of the other variables at x.u that matter.
//
// A non-edge without limits matters only if its term can be negative, that is, if
// the stars that have both ends as leaves outweigh the price of adding it. Once
// the stars that remain are too light for that, only the partners so far are
// looked up in them, so a huge star need not take quadratic time. A non-edge that
// is listed later may then miss some stars, but its least term is 0 either way.
func (s *starSum) spread(x variable) {
	u := x.u
	for _, v := range s.partners {
		s.listed[v], s.factor[v], s.edge[v] = false, 0, 0
	}
	s.partners = s.partners[:0]
	s.charge(x.v, 0)
	for _, l := range s.limits[u] {
		s.charge(l.v, 0)
	}
	for _, t := range s.wheels[u] {
		s.charge(t.v, t.factor)
	}
	above, firstEdge := s.g.Above(u)
	for k, v := range above {
		s.charge(v, 0)
		s.edge[v] = firstEdge + k + 1
	}
	s.cheapest = s.mul(s.scale, s.mul(int64(s.costs.Add), s.size[u]))
	excess := -s.cheapest // of the shares that remain, over the price
	for _, next := range s.stars[u] {
		if next.centre != u {
			excess += next.share
		}
	}
	for _, next := range s.stars[u] {
		s.tick()
		at, _ := slices.BinarySearch(next.leaves, u+1)
		later := next.leaves[at:]
		if next.centre == u {
			s.charge(u, -next.multiplier)
			s.chargeAll(later, next.multiplier)
			continue
		}
		if next.centre > u {
			s.charge(next.centre, next.multiplier)
		}
		if excess > 0 || len(later) <= len(s.partners) {
			s.chargeAll(later, -next.multiplier)
		} else {
			s.chargePartners(later, -next.multiplier)
		}
		excess -= next.share
	}
}

func (s *starSum) charge(v int32, amount int64) {
	if !s.listed[v] {
		s.listed[v] = true
		s.partners = append(s.partners, v)
	}
	s.factor[v] += amount
}

func (s *starSum) chargeAll(vertices []int32, amount int64) {
	for _, v := range vertices {
		s.charge(v, amount)
	}
}

func (s *starSum) chargePartners(vertices []int32, amount int64) {
	for _, v := range s.partners {
		if _, found := slices.BinarySearch(vertices, v); found {
			s.factor[v] += amount
		}
	}
}

// least returns the least term that a limit allows, for a variable that spread has
// listed. A term is linear but for a bend at 1.
func (s *starSum) least(l limit) int64 {
	term := func(value int64) int64 {
		return s.add(s.mul(s.scale, s.price(l.variable, value)), s.mul(s.factor[l.v], value))
	}
	least := min(term(l.low), term(l.high))
	if l.low < 1 && 1 < l.high {
		least = min(least, term(1))
	}
	return least
}

// price returns what a solution pays for giving x a value.
func (s *starSum) price(x variable, value int64) int64 {
	if x.u == x.v {
		memberships := s.mul(int64(s.costs.Member), value)
		splits := s.mul(int64(s.costs.Split), max(0, value-1))
		return s.mul(s.size[x.u], memberships+splits)
	}
	if s.edge[x.v] == 0 {
		return s.mul(value*int64(s.costs.Add), s.size[x.u]*s.size[x.v])
	}
	saving := s.saving[s.edge[x.v]-1]
	return max(0, saving) - value*saving
}
