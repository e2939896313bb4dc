package starpack

import (
	"slices"

	"example.com/cleave/core/internal/rounding"
	"example.com/cleave/core/internal/schedule"
)

// evaluate returns the Lagrangian of the stars, or just below, computed afresh from
// their bits. The meter is that of the crew's leader.
func (p *Packing) evaluate(crew *schedule.Crew, meter *schedule.Meter) float64 {
	ranges := p.ranges()
	values := make([]int, len(ranges))
	crew.Each(meter, stage, len(ranges), func(meter *schedule.Meter, worker, i int) {
		e := &p.evaluators[worker]
		if e.drawn == nil {
			*e = evaluator{Packing: p, drawn: make([]int, p.g.Order())}
		}
		for u := ranges[i].Lo; u < ranges[i].Hi; u++ {
			values[i] += e.valueAt(u)
			meter.Spend(e.steps)
			e.steps = 0
		}
	})
	total := 0
	for _, value := range values {
		total += value
	}
	bound := float64(total) / float64(p.slots)
	return rounding.Below(bound, max(bound, -bound), 1)
}

// An evaluator is one lane's scratch space for evaluate.
type evaluator struct {
	*Packing
	drawn   []int // by vertex: what stars draw on its pair with the vertex in hand
	touched []int32
	steps   int
}

// valueAt returns the terms of the Lagrangian for u, and for its pairs with greater
// vertices. A pair is worth what the stars pay into it less what they draw, up to its
// signed cost. The stars at u cost their multipliers, beyond the cost of a member.
func (e *evaluator) valueAt(u int32) (value int) {
	hub := e.drawAllBut(u)
	var used mask
	for k, v := range e.g.Neighbors(u) {
		arc := e.arcs[u] + int32(k)
		used |= e.own[arc]
		if v < u {
			continue
		}
		paid := e.capacity[u]*e.own[arc].size() + e.capacity[v]*e.masks[arc].size()
		cost := e.cost(u, k, v)
		value += min(cost, paid-e.drawn[v]-e.drawnBy(hub, v)) - min(cost, 0)
		e.drawn[v] = 0
	}
	for _, v := range e.touched {
		if e.drawn[v] > 0 {
			value += min(0, e.slots*e.g.AddCost(u, v)-e.drawn[v]-e.drawnBy(hub, v))
			e.drawn[v] = 0
		}
	}
	e.steps += 20 + 10*e.g.Degree(u) + 5*len(e.touched)
	return value - max(0, e.capacity[u]*used.size()-e.slots*e.g.MembershipCost(u, 0))
}

// A holder is a centre, with the slots in which it has the vertex in hand as a leaf.
type holder struct {
	centre int32
	slots  mask
}

// drawAllBut adds up what the centres that hold u draw on its pairs with greater
// vertices. It leaves out one hub, if there is any, and returns it. A hub alone
// overloads no non-edge, so its many leaves need not be listed.
func (e *evaluator) drawAllBut(u int32) (hub holder) {
	e.touched = e.touched[:0]
	highest := e.hubDegree
	for k, w := range e.g.Neighbors(u) {
		h := holder{w, e.masks[e.arcs[u]+int32(k)]}
		if degree := e.g.Degree(w); h.slots != 0 && degree > highest && e.capacity[w] <= e.g.Costs.Add {
			h, hub = hub, h
			highest = degree
		}
		if h.slots != 0 {
			e.draw(u, h)
		}
	}
	return hub
}

func (e *evaluator) draw(u int32, h holder) {
	around, own := e.g.Neighbors(h.centre), e.own[e.arcs[h.centre]:]
	k := len(around) - 1
	for ; around[k] > u; k-- {
		if both := own[k] & h.slots; both != 0 {
			e.drawn[around[k]] += e.capacity[h.centre] * both.size()
			e.touched = append(e.touched, around[k])
		}
	}
	e.steps += 15 + 4*(len(around)-k)
}

// drawnBy returns what one holder of the vertex in hand draws on its pair with v.
func (e *evaluator) drawnBy(h holder, v int32) int {
	if h.slots == 0 {
		return 0
	}
	e.steps += 25
	k, adjacent := slices.BinarySearch(e.g.Neighbors(v), h.centre)
	if !adjacent {
		return 0
	}
	return e.capacity[h.centre] * (h.slots & e.masks[e.arcs[v]+int32(k)]).size()
}
