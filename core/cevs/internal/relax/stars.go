package relax

import (
	"slices"

	"example.com/cleave/core/internal/rng"
)

// A finder looks for a violated star at one centre. Its candidates are the
// vertices whose pair with the centre has a positive value.
type finder struct {
	place      []int32 // of each vertex among the candidates, plus one
	candidates []candidate
	pairs      []pair
	links      []link
	order      []int32
}

type candidate struct {
	arc
	gain       float64 // what it adds, or would add, to the star's excess
	first, end int32   // its links
	chosen     bool
}

// A pair joins two candidates; a link is one end's view of a pair above zero.
type pair struct {
	a, b     int32
	variable Variable
	value    float32
}

type link struct {
	to    int32
	value float32
}

var mostStars, climbs = 40, 3

// Separate looks for a violated star at each centre, adds those that it finds
// and returns their number.
func (p *Program) Separate() (found int) {
	for c := range int32(len(p.stars)) {
		if len(p.arcs[c]) >= 2 && len(p.stars[c]) < mostStars && p.separate(c) {
			found++
			p.balance(p.stars[c])
		}
	}
	return found
}

func (p *Program) separate(c int32) bool {
	f := &p.finder
	f.gather(p, c)
	defer func() {
		for _, t := range f.candidates {
			f.place[t.to] = 0
		}
	}()
	if len(f.candidates) < 2 {
		return false
	}
	stars, least := p.stars[c], 0.0
	for i := range stars {
		least = max(least, p.excess(&stars[i]))
	}
	if i := p.random.Intn(len(stars) + 1); i < len(stars) {
		for _, v := range stars[i].leaves {
			if t := f.place[v]; t > 0 {
				f.flip(t - 1)
			}
		}
	}
	for range climbs {
		rng.Shuffle(&p.random, f.order)
		f.climb()
		p.meter.Spend(20*len(f.candidates) + 2*len(f.links))
	}
	excess, size := -1-p.values[c].now(), 0
	for _, t := range f.candidates {
		if t.chosen {
			excess += (t.gain + p.values[t.variable].now()) / 2
			size++
		}
	}
	if size < 2 || excess < least+100*tolerance {
		return false
	}
	p.stars[c] = append(stars, f.star(c, size))
	p.meter.Spend(200 + 3*len(f.pairs) + 10*size)
	return true
}

// gather lists the candidates of c and the pairs among them.
func (f *finder) gather(p *Program, c int32) {
	f.candidates, f.pairs, f.order = f.candidates[:0], f.pairs[:0], f.order[:0]
	for _, a := range p.arcs[c] {
		if z := p.values[a.variable].now(); z > tolerance {
			f.order = append(f.order, int32(len(f.candidates)))
			f.candidates = append(f.candidates, candidate{arc: a, gain: z})
			f.place[a.to] = int32(len(f.candidates))
		}
	}
	steps := 30 + 8*len(p.arcs[c])
	for i := range f.candidates {
		upward := p.upward[f.candidates[i].to]
		for _, a := range upward {
			if j := f.place[a.to] - 1; j >= 0 {
				z := float32(p.values[a.variable].now())
				f.pairs = append(f.pairs, pair{int32(i), j, a.variable, z})
				if z > 0 {
					f.candidates[i].end++
					f.candidates[j].end++
				}
			}
		}
		steps += 10 + len(upward)
	}
	var total int32
	for i := range f.candidates {
		t := &f.candidates[i]
		t.first, t.end, total = total, total, total+t.end
	}
	f.links = slices.Grow(f.links[:0], int(total))[:total]
	for _, e := range f.pairs {
		if e.value > 0 {
			a, b := &f.candidates[e.a], &f.candidates[e.b]
			f.links[a.end], f.links[b.end] = link{e.b, e.value}, link{e.a, e.value}
			a.end++
			b.end++
		}
	}
	p.meter.Spend(steps + 12*len(f.pairs))
}

// flip takes candidate i into the star, or out of it.
func (f *finder) flip(i int32) {
	t := &f.candidates[i]
	sign := -1.0
	if t.chosen {
		sign = 1
	}
	t.chosen = !t.chosen
	for _, l := range f.links[t.first:t.end] {
		f.candidates[l.to].gain += sign * float64(l.value)
	}
}

// climb adds, drops or swaps in each candidate where that does no harm.
func (f *finder) climb() {
	for _, i := range f.order {
		t := &f.candidates[i]
		if t.chosen != (t.gain > tolerance) {
			f.flip(i)
			continue
		}
		if t.chosen || t.gain < -1 {
			continue
		}
		for _, l := range f.links[t.first:t.end] {
			if rival := &f.candidates[l.to]; rival.chosen && t.gain+float64(l.value) >= rival.gain-tolerance {
				f.flip(l.to)
				f.flip(i)
				break
			}
		}
	}
}

// star returns the inequality of the chosen candidates.
func (f *finder) star(c int32, size int) row {
	inner := f.pairs[:0]
	for _, e := range f.pairs {
		if f.candidates[e.a].chosen && f.candidates[e.b].chosen {
			inner = append(inner, e)
		}
	}
	r := row{limit: 1, leaves: make([]int32, 0, size), terms: make([]term, 0, 1+size+len(inner))}
	r.terms = append(r.terms, term{c, -1})
	for _, t := range f.candidates {
		if t.chosen {
			r.leaves = append(r.leaves, t.to)
			r.terms = append(r.terms, term{t.variable, 1})
		}
	}
	for _, e := range inner {
		r.terms = append(r.terms, term{e.variable, -1})
	}
	slices.Sort(r.leaves)
	return r
}
