package truth

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"example.com/cleave/core/cover"
)

func ExampleCompare() {
	groups := cover.Family{{0, 1, 2, 3}, {3, 4, 5}}
	clusters := cover.Family{{0, 1, 2}, {3, 4, 5}, {6}}
	s := Compare(7, groups, clusters)
	fmt.Printf("%d clusters: F1 %.3f, matching ratio %.3f\n", s.Clusters, s.F1, s.MatchingRatio)
	// Output: 2 clusters: F1 0.929, matching ratio 0.875
}

// A mask is a set of up to 64 vertices.
type mask uint64

func (m mask) size() float64 { return float64(bits.OnesCount64(uint64(m))) }

// randomSets returns sets of all densities, and the masks of those that count.
func randomSets(r *rand.Rand, n int) (sets cover.Family, masks []mask) {
	seen := map[mask]bool{}
	for range 1 + r.IntN(6) {
		var set []int32
		var m mask
		for range r.IntN([]int{6, n, 2 * n}[r.IntN(3)]) {
			v := r.IntN(n)
			set = append(set, int32(v))
			m |= 1 << v
		}
		sets = append(sets, set, set)
		if m.size() >= 3 && !seen[m] {
			seen[m] = true
			masks = append(masks, m)
		}
	}
	return sets, masks
}

func overlap(a, b mask) float64 { return (a & b).size() * (a & b).size() / (a.size() * b.size()) }

func bestMatching(groups, clusters []mask, taken int) float64 {
	if len(groups) == 0 {
		return 0
	}
	best := bestMatching(groups[1:], clusters, taken)
	for j, c := range clusters {
		if taken>>j&1 == 0 {
			best = max(best, overlap(groups[0], c)+bestMatching(groups[1:], clusters, taken|1<<j))
		}
	}
	return best
}

func sumOfBest(rows, columns []mask, score func(a, b mask) float64) (sum float64) {
	for _, a := range rows {
		best := 0.0
		for _, b := range columns {
			best = max(best, score(a, b))
		}
		sum += best
	}
	return sum
}

func byDefinition(groups, clusters []mask) Scores {
	s := Scores{Groups: len(groups), Clusters: len(clusters)}
	if len(groups) == 0 || len(clusters) == 0 {
		return s
	}
	var all mask
	var sizes, total float64
	for _, g := range groups {
		sizes += g.size()
		for _, c := range clusters {
			all |= g | c
			total += (g & c).size()
		}
	}
	h := func(m mask) float64 { return -m.size() * math.Log2(max(m.size(), 1)/all.size()) }
	entropy := func(a, _ mask) float64 { return h(a) + h(all&^a) }
	information := func(a, b mask) float64 {
		if h(a&b)+h(all&^a&^b) < h(a&^b)+h(b&^a) {
			return 0
		}
		return entropy(a, 0) + entropy(b, 0) - h(a&b) - h(all&^a&^b) - h(a&^b) - h(b&^a)
	}
	f1 := func(a, b mask) float64 { return 2 * (a & b).size() / (a.size() + b.size()) }
	common := func(a, b mask) float64 { return (a & b).size() }
	matched := func(a, b mask) float64 { return min(1, math.Floor(4*overlap(a, b))) }
	s.F1 = (sumOfBest(groups, clusters, f1)/float64(len(groups)) + sumOfBest(clusters, groups, f1)/float64(len(clusters))) / 2
	s.MatchingRatio = bestMatching(groups, clusters, 0) / float64(len(groups))
	s.Matched = sumOfBest(groups, clusters, matched) / float64(len(groups))
	s.Accuracy = math.Sqrt(sumOfBest(groups, clusters, common) / sizes * sumOfBest(clusters, groups, common) / max(total, 1))
	s.NMI = 1
	if larger := max(sumOfBest(groups, clusters, entropy), sumOfBest(clusters, groups, entropy)); larger > 0 {
		s.NMI = (sumOfBest(groups, clusters, information) + sumOfBest(clusters, groups, information)) / 2 / larger
	}
	return s
}

func TestScoresMatchTheirDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 4000 {
		n := 4 + r.IntN(61)
		groups, groupMasks := randomSets(r, n)
		clusters, clusterMasks := randomSets(r, n)
		requireScores(t, Compare(n, groups, clusters), byDefinition(groupMasks, clusterMasks))
	}
}

// A small group is known better from a large cluster that it avoids than from none.
func TestADisjointClusterCanInform(t *testing.T) {
	const n = 200
	var large, rest []int32
	for v := range int32(n) {
		if v >= 70 {
			large = append(large, v)
		} else if v >= 3 {
			rest = append(rest, v)
		}
	}
	table := tabulate(n, cover.Family{{0, 1, 2}}, cover.Family{large, rest})
	if whole, left := table.entropies(n); left > 0.85*whole {
		t.Errorf("of an entropy of %g, %g is left", whole, left)
	}
}

func requireScores(t *testing.T, got, want Scores) {
	t.Helper()
	distance := math.Abs(got.F1-want.F1) + math.Abs(got.MatchingRatio-want.MatchingRatio) + math.Abs(got.Matched-want.Matched) +
		math.Abs(got.Accuracy-want.Accuracy) + math.Abs(got.NMI-want.NMI)
	if !(distance < 1e-9) || got.Groups != want.Groups || got.Clusters != want.Clusters {
		t.Fatalf("got %+v, want %+v", got, want)
	}
}
