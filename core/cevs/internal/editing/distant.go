package editing

import "example.com/cleave/core/internal/schedule"

// distantPairs returns pairs that one optimal partition separates, all at once.
//
// Take an optimal partition with as many clusters as possible. A vertex that is
// not alone has a positive sum of costs with its cluster, or it could leave.
// Measured in the greatest common divisor of the vertex's costs, that sum is at
// least 1. So if u and v share a cluster, their two sums add up to at least 2,
// and each other vertex w adds at most max(0, cost(uw) + cost(vw)) to that. At
// unit costs, this forbids each non-edge with at most one common neighbour.
func (in *Instance) distantPairs(meter *schedule.Meter) []pair {
	scaled := in.scaledRows(meter)
	friends := in.friends(meter)
	var distant []pair
	for u := range int32(in.n) {
		steps := 0
		for v, cost := range in.row(u)[:u] {
			if cost == forbidden || cost > 0 {
				continue
			}
			rowU, rowV := scaled.row(u), scaled.row(int32(v))
			missing := 2 - rowU[v] - rowV[u]
			for _, w := range friends[u] {
				if missing <= 0 {
					break
				}
				missing -= max(0, rowU[w]+rowV[w])
				steps += 2
			}
			for _, w := range friends[v] {
				if missing <= 0 {
					break
				}
				if rowU[w] <= 0 {
					missing -= max(0, rowU[w]+rowV[w])
				}
				steps += 2
			}
			if missing > 0 {
				distant = append(distant, pair{u, int32(v)})
			}
			steps += 15
		}
		meter.Spend(steps + int(u))
	}
	return distant
}

// scaledRows returns the costs with each row divided by its greatest common
// divisor, and with a forbidden pair outweighing any other.
func (in *Instance) scaledRows(meter *schedule.Meter) *Instance {
	scaled := &Instance{n: in.n, cost: make([]int64, len(in.cost))}
	for u := range int32(in.n) {
		divisor, row := commonDivisor(in.row(u)), scaled.row(u)
		for v, cost := range in.row(u) {
			switch {
			case cost == forbidden:
				row[v] = -MostTotal
			case divisor == 1:
				row[v] = cost
			default:
				row[v] = cost / divisor
			}
		}
		meter.Spend(3 * in.n)
	}
	return scaled
}
