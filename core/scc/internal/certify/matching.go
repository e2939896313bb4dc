package certify

import (
	"math"
	"slices"

	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/valency"
)

// Match returns the bound from Bollobás's inequality, once the floors are final.
func (p *Piece) Match(meter *schedule.Meter) int {
	p.matched = p.floors.MatchingBound(p.in, meter)
	return p.matched
}

// matchingPrices returns prices that are worth that bound. A matching takes over as much of each
// end's weight as its lightest end has. Where cliques are counted, none holds more than one end
// of each of the t pairs, so the first matching can have the price 1/t.
func (p *Piece) matchingPrices() fractions {
	matchings := p.floors.Witnesses.Matchings
	if p.in.Charge > 0 {
		prices := p.noPrices()
		prices.scale = len(matchings[0])
		prices.addMatching(matchings[0], slices.Repeat([]int32{1}, p.in.Order()), 1)
		return prices
	}
	prices := p.floorPrices()
	prices.useFloors = true
	for _, m := range matchings[:len(matchings)-1] {
		price := math.MaxInt
		for _, pair := range m {
			price = min(price, prices.vertex[pair[0]], prices.vertex[pair[1]])
		}
		for _, pair := range m {
			prices.vertex[pair[0]] -= price
			prices.vertex[pair[1]] -= price
		}
		prices.addMatching(m, p.floors.Vertex, price)
	}
	return prices
}

func (f *fractions) addMatching(m valency.Matching, floor []int32, price int) {
	least := m.Excess(floor)
	for _, pair := range m {
		least += int(floor[pair[0]] + floor[pair[1]])
	}
	f.matchings.Add("matching", least, len(m))
	for _, pair := range m {
		f.matchings.Vertices(pair[:])
	}
	f.matchings.Number(price)
}
