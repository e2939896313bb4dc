// Package profile describes the sets of a document, for tables and overviews.
package profile

import (
	"cmp"
	"slices"
	"strconv"

	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// A Set describes one set of a document.
type Set struct {
	// Index is its place among the document's sets.
	Index   int
	Members []int32
	// Edges counts the edges that have both ends in it.
	Edges int
	// Inside is the weight of those, and Outside that of the edges with one end in it.
	Inside, Outside float64
	// Shared counts the members that are in another set too.
	Shared int
}

// Density returns the fraction of the pairs of members that are edges, or 0 if there
// are no pairs.
func (s Set) Density() float64 {
	size := float64(len(s.Members))
	return float64(s.Edges) / max(size*(size-1)/2, 1)
}

// merit is high for a set that holds much weight and lets little out.
func (s Set) merit() float64 {
	if s.Inside == 0 {
		return 0
	}
	return s.Inside * (s.Inside / (s.Inside + s.Outside))
}

// A Profile describes the sets of a document. An edge weighs 1 unless the result
// used weights, and a pair of negative weight is no edge.
type Profile struct {
	// Sets holds those that are large enough, best first.
	Sets []Set

	doc     *formats.Document
	marks   result.Marks
	costs   *result.Costs
	weights []float64 // by edge, and negative for no edge; nil if all are 1
}

// New describes the sets of doc that have minSize members or more.
func New(doc *formats.Document, minSize int) *Profile {
	p := &Profile{doc: doc, marks: result.MarksOf(doc), Sets: make([]Set, len(doc.Sets))}
	p.readWeights()
	strength := p.addEdges()
	for i, members := range doc.Sets {
		s := &p.Sets[i]
		s.Index = i
		s.Members = members
		volume := 0.0
		for _, v := range members {
			volume += strength[v]
			if len(p.marks.Vertex(v)) > 1 {
				s.Shared++
			}
		}
		if outside := volume - 2*s.Inside; outside > volume*roundingError {
			s.Outside = Round(outside)
		}
		s.Inside = Round(s.Inside)
	}
	p.Sets = slices.DeleteFunc(p.Sets, func(s Set) bool { return len(s.Members) < max(minSize, 1) })
	slices.SortFunc(p.Sets, func(a, b Set) int {
		larger := cmp.Compare(len(b.Members), len(a.Members))
		return cmp.Or(cmp.Compare(b.merit(), a.merit()), larger, cmp.Compare(a.Index, b.Index))
	})
	return p
}

func (p *Profile) readWeights() {
	p.costs, _ = result.CostsOf(p.doc) // costs that cannot be read name no weights
	if p.costs == nil || p.costs.WeightKey == "" {
		return
	}
	p.weights = make([]float64, p.doc.Graph.Size())
	for i := range p.weights {
		attrs := p.doc.EdgeAttrs.At(i)
		attr, _ := attrs.Get(p.costs.WeightKey)
		weight, _ := result.ParseAmount(attr.Value) // an edge that --split added has none
		p.weights[i] = max(float64(weight), 0)
		if p.costs.Apart(attrs) {
			p.weights[i] = -1
		}
	}
}

func (p *Profile) weight(edge int) float64 {
	if p.weights == nil {
		return 1
	}
	return p.weights[edge]
}

// weightBetween returns the weight of the edge uv, or 0 if they are apart.
func (p *Profile) weightBetween(u, v int32) float64 {
	if p.weights == nil {
		return 1
	}
	return max(p.weights[p.doc.Graph.EdgeIndex(u, v)], 0)
}

// addEdges adds each edge to the sets that hold it, and returns the weight of the
// edges at each vertex.
func (p *Profile) addEdges() (strength []float64) {
	strength = make([]float64, p.doc.Graph.Order())
	var holding []int32
	for i, e := range p.doc.Graph.Edges() {
		weight := p.weight(i)
		if weight < 0 {
			continue
		}
		strength[e.U] += weight
		strength[e.V] += weight
		holding, _ = p.marks.Edge(holding[:0], e)
		for _, set := range holding {
			p.Sets[set].Edges++
			p.Sets[set].Inside += weight
		}
	}
	return strength
}

// Round takes the error of floating point off a sum of weights.
func Round(sum float64) float64 {
	if sum == float64(int64(sum)) {
		return sum
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(sum, 'g', sumDigits, 64), 64)
	return rounded
}

// Central returns the members of s, those with the most weight to the others first.
func (p *Profile) Central(s Set) []int32 {
	within := make(map[int32]float64, len(s.Members))
	for _, v := range s.Members {
		near := p.doc.Graph.Neighbors(v)
		if len(s.Members) < len(near) {
			near = s.Members
		}
		for _, w := range near {
			if p.holds(s, w) && p.doc.Graph.HasEdge(v, w) {
				within[v] += p.weightBetween(v, w)
			}
		}
	}
	members := slices.Clone(s.Members)
	slices.SortFunc(members, func(a, b int32) int {
		// Of two equals, the one in fewer sets says more about this one.
		fewerSets := cmp.Compare(len(p.marks.Vertex(a)), len(p.marks.Vertex(b)))
		return cmp.Or(cmp.Compare(within[b], within[a]), fewerSets, cmp.Compare(a, b))
	})
	return members
}

func (p *Profile) holds(s Set, v int32) bool {
	_, found := slices.BinarySearch(p.marks.Vertex(v), int32(s.Index))
	return found
}
