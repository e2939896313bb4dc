package relax

import (
	"slices"

	"example.com/cleave/core/internal/rng"
)

// A separator looks for a violated star at one centre, by local search. Its
// candidates are the vertices whose pair with the centre has a positive value.
type separator struct {
	place      []int32 // of each vertex among the candidates, plus one
	candidates []candidate
	links      []link
	violation  float32 // of the chosen candidates, less the centre's part
	order      []int32
	flipped    []int32
	steps      int
}

type candidate struct {
	arc
	gain       float32 // what it adds, or would add, to the star's violation
	first, end int32   // its links, which are listed when it is first chosen
	listed     bool
	chosen     bool
}

// A link is a candidate's pair with another, if that has a variable.
type link struct {
	to       int32
	variable Variable
	value    float32
}

// separate looks for a violated star at each centre, and adds those it finds.
func (p *Program) separate() {
	f := &p.separator
	fewest := 2 // leaves of a star that can be violated
	if p.g.Costs.Member > 0 {
		fewest = 1
	}
	for c := range int32(len(p.stars)) {
		if len(p.arcs[c]) < fewest || len(p.stars[c]) >= mostStars {
			continue
		}
		p.listCandidates(c)
		found := len(f.candidates) >= fewest && p.findStar(c)
		if found {
			p.addStar(c)
		}
		for _, t := range f.candidates {
			f.place[t.to] = 0
		}
		p.spend(f.steps)
		if found {
			p.balance(p.stars[c])
		}
	}
}

func (p *Program) listCandidates(c int32) {
	f := &p.separator
	f.candidates, f.links, f.order = f.candidates[:0], f.links[:0], f.order[:0]
	f.violation = 0
	for _, a := range p.arcs[c] {
		if z := p.x[a.variable]; z > tolerance {
			f.order = append(f.order, int32(len(f.candidates)))
			f.candidates = append(f.candidates, candidate{arc: a, gain: z})
			f.place[a.to] = int32(len(f.candidates))
		}
	}
	f.steps = 50 + 4*len(p.arcs[c]) + 8*len(f.candidates)
}

// findStar starts from one of the stars at c, or from none, and reports whether it
// has chosen a star that is more violated than all of them.
func (p *Program) findStar(c int32) bool {
	f, stars := &p.separator, p.stars[c]
	var worst float32
	for i := range stars {
		worst = max(worst, p.violation(&stars[i]))
	}
	if i := p.random.Intn(len(stars) + 1); i < len(stars) {
		for _, v := range stars[i].leaves {
			if t := f.place[v]; t > 0 {
				p.flip(t - 1)
			}
		}
	}
	rng.Shuffle(&p.random, f.order)
	p.climb()
	for _, i := range f.order {
		if f.candidates[i].chosen {
			p.replace(i)
		}
	}
	p.climb()
	clusters := 1 + p.x[c]
	if alone, exists := p.Alone(c); exists {
		clusters -= p.x[alone]
	}
	return f.violation-clusters > worst+leastNewViolation
}

// climb adds or drops each candidate where that gains.
func (p *Program) climb() {
	f := &p.separator
	for _, i := range f.order {
		if t := &f.candidates[i]; t.chosen != (t.gain > tolerance) {
			p.flip(i)
		}
	}
	f.steps += 8 * len(f.order)
}

// replace exchanges the leaf i for the candidates that it keeps out, unless
// that loses. It lists those that would gain without i, and gives up if together
// they cannot make up for it. Otherwise it drops i, takes them greedily, and undoes
// all that if the star is worse. This is the swap of Andrade, Resende and Werneck,
// "Fast Local Search for the Maximum Independent Set Problem", Journal of
// Heuristics 18, 2012, with weights.
func (p *Program) replace(i int32) {
	f := &p.separator
	leaf := &f.candidates[i]
	f.flipped = f.flipped[:0]
	var hope float32
	for _, l := range f.links[leaf.first:leaf.end] {
		if t := &f.candidates[l.to]; t.gain+l.value > tolerance && !t.chosen {
			hope += t.gain + l.value
			f.flipped = append(f.flipped, l.to)
		}
	}
	f.steps += 10 + 3*int(leaf.end-leaf.first)
	if hope < leaf.gain-tolerance || len(f.flipped) == 0 {
		return
	}
	before := f.violation
	p.flip(i)
	taken := 0
	for ; ; taken++ {
		best := taken
		for k := taken + 1; k < len(f.flipped); k++ {
			if f.candidates[f.flipped[k]].gain > f.candidates[f.flipped[best]].gain {
				best = k
			}
		}
		f.steps += 3 * len(f.flipped)
		if best == len(f.flipped) || f.candidates[f.flipped[best]].gain <= tolerance {
			break
		}
		f.flipped[taken], f.flipped[best] = f.flipped[best], f.flipped[taken]
		p.flip(f.flipped[taken])
	}
	if f.violation < before-tolerance {
		for _, t := range f.flipped[:taken] {
			p.flip(t)
		}
		p.flip(i)
	}
}

// flip takes candidate i into the star, or out of it.
func (p *Program) flip(i int32) {
	f := &p.separator
	t := &f.candidates[i]
	if !t.listed {
		p.listLinks(t)
	}
	sign := float32(1)
	if t.chosen {
		sign = -1
	}
	t.chosen = !t.chosen
	f.violation += sign * t.gain
	for _, l := range f.links[t.first:t.end] {
		f.candidates[l.to].gain -= sign * l.value
	}
	f.steps += 15 + int(t.end-t.first)
	if f.steps > stepsPerReport {
		p.spend(f.steps)
		f.steps = 0
	}
}

func (p *Program) listLinks(t *candidate) {
	const lookup = 30 // the steps that finding one pair takes
	f, arcs := &p.separator, p.arcs[t.to]
	t.first = int32(len(f.links))
	t.listed = true
	if len(arcs) < lookup*len(f.candidates) {
		for _, a := range arcs {
			if i := f.place[a.to]; i > 0 {
				f.links = append(f.links, link{i - 1, a.variable, p.x[a.variable]})
			}
		}
	} else {
		for i := range f.candidates {
			if j, found := p.find(t.to, f.candidates[i].to); found {
				f.links = append(f.links, link{int32(i), j, p.x[j]})
			}
		}
	}
	t.end = int32(len(f.links))
	f.steps += 20 + min(len(arcs), lookup*len(f.candidates)) + 6*int(t.end-t.first)
}

// addStar adds the inequality of the chosen candidates. It reuses the memory of
// a forgotten star, which lies past the end of the centre's list.
func (p *Program) addStar(c int32) {
	f := &p.separator
	p.stars[c] = slices.Grow(p.stars[c], 1)[:len(p.stars[c])+1]
	r := &p.stars[c][len(p.stars[c])-1]
	terms, leaves := append(p.direction, term{c, -1}), f.flipped[:0]
	if alone, exists := p.Alone(c); exists {
		terms = append(terms, term{alone, 1})
	}
	for i, t := range f.candidates {
		if !t.chosen {
			continue
		}
		leaves = append(leaves, t.to)
		terms = append(terms, term{t.variable, 1})
		for _, l := range f.links[t.first:t.end] {
			if f.candidates[l.to].chosen && l.to > int32(i) {
				terms = append(terms, term{l.variable, -1})
			}
		}
		f.steps += 25 + 2*int(t.end-t.first)
	}
	slices.Sort(leaves)
	*r = row{terms: append(r.terms[:0], terms...), leaves: append(r.leaves[:0], leaves...)}
	p.direction = terms[:0]
	f.flipped = leaves
	f.steps += 100 + 3*len(terms)
}
