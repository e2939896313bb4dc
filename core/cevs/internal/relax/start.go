package relax

import (
	"iter"
	"slices"
)

// Start gives a new program stars to begin with, whose leaves are neighbours of
// their centres.
func (p *Program) Start(stars iter.Seq[Star]) {
	for star := range stars {
		r := row{terms: p.termsOf(star), leaves: slices.Clone(star.Leaves), y: star.Multiplier}
		p.stars[star.Centre] = append(p.stars[star.Centre], r)
	}
	p.bound(nearlyFull)
	p.guessAnchors()
	p.bound(1)
}

// termsOf returns the terms of a star while no non-edge has a variable.
func (p *Program) termsOf(star Star) []term {
	isLeaf := p.separator.place
	terms := append(p.direction, term{star.Centre, -1})
	if alone, exists := p.Alone(star.Centre); exists {
		terms = append(terms, term{alone, 1})
	}
	for _, t := range star.Leaves {
		isLeaf[t] = 1
	}
	for _, t := range star.Leaves {
		terms = append(terms, term{p.Pair(star.Centre, t), 1})
		above, first := p.g.Above(t)
		for k, u := range above {
			if isLeaf[u] > 0 {
				terms = append(terms, term{Variable(p.g.Order() + first + k), -1})
			}
		}
		p.spend(40 + len(above))
	}
	for _, t := range star.Leaves {
		isLeaf[t] = 0
	}
	p.direction = terms[:0]
	return slices.Clone(terms)
}

// guessAnchors estimates a primal solution that fits the multipliers, by
// complementary slackness: a pair's value follows from its reduced cost, and a
// vertex has the splits that make its stars tight on average. Without that, the
// first steps would throw away most of what the multipliers prove.
func (p *Program) guessAnchors() {
	for j := p.g.Order(); j < len(p.x); j++ {
		v := &p.variables[j]
		slack := float32(p.reduced[j] / max(v.cost, -v.cost, leastCost*p.scale))
		if v.cost < 0 {
			v.anchor = 0.5 - 0.5*slack/(max(slack, -slack)+edgeWidth)
		} else {
			x := 1 + max(0, slack)*nonEdgeDecay
			v.anchor = fullNonEdge / (x * x)
		}
		p.x[j] = v.anchor
	}
	for c, stars := range p.stars {
		var sum, total float64
		p.x[c] = 0
		for i := range stars {
			sum += stars[i].y * float64(p.violation(&stars[i]))
			total += stars[i].y
		}
		if total > 0 {
			p.variables[c].anchor = p.proximals[c].clamp(float32(sum / total))
		}
	}
}
