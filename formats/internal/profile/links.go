package profile

import (
	"cmp"
	"slices"
)

// A Link joins two sets of a profile, given by their places in [Profile.Sets].
type Link struct {
	From, To int32 // From < To
	// Shared counts the vertices that are in both.
	Shared int
	// Between is the weight of the edges from a vertex that is only in one of the
	// two to a vertex that is only in the other.
	Between float64
	// Rank is 0 for the strongest link of either set, 1 for the next, and so on.
	Rank int
}

// Links returns the [MaxLinks] strongest links of each set, sorted by their ends.
// Shared members count before edges between.
func (p *Profile) Links() (links []Link) {
	place := slices.Repeat([]int32{-1}, len(p.doc.Sets))
	for i, s := range p.Sets {
		place[s.Index] = int32(i)
	}
	tally := linkTally{place: place, at: make([]int32, len(p.Sets))}
	for from, s := range p.Sets {
		tally.begin(int32(from))
		for _, v := range s.Members {
			p.tallyMember(&tally, s, v)
		}
		for rank, link := range tally.strongest() {
			link.From, link.To = min(link.From, link.To), max(link.From, link.To)
			link.Between = Round(link.Between)
			link.Rank = rank
			links = append(links, link)
		}
	}
	slices.SortFunc(links, func(a, b Link) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To), cmp.Compare(a.Rank, b.Rank))
	})
	return slices.CompactFunc(links, func(a, b Link) bool { return a.From == b.From && a.To == b.To })
}

// tallyMember adds what a member of s contributes to the links of s.
func (p *Profile) tallyMember(tally *linkTally, s Set, v int32) {
	own := p.marks.Vertex(v)
	for _, set := range own {
		if link := tally.to(set); link != nil {
			link.Shared++
		}
	}
	for _, w := range p.doc.Graph.Neighbors(v) {
		weight := p.weightBetween(v, w)
		if weight == 0 || p.holds(s, w) {
			continue
		}
		for _, set := range p.marks.Vertex(w) {
			if _, holdsBoth := slices.BinarySearch(own, set); holdsBoth {
				continue
			}
			if link := tally.to(set); link != nil {
				link.Between += weight
			}
		}
	}
}

// A linkTally gathers the links of one set after another.
type linkTally struct {
	place []int32 // for each set of the document, its place in the profile, or -1
	from  int32
	links []Link
	at    []int32 // for each place, the position of its link + 1, or 0
}

func (t *linkTally) begin(from int32) {
	for _, link := range t.links {
		t.at[link.To] = 0
	}
	t.links = t.links[:0]
	t.from = from
}

// to returns the link to a set of the document, or nil if there can be none.
func (t *linkTally) to(set int32) *Link {
	to := t.place[set]
	if to < 0 || to == t.from {
		return nil
	}
	if t.at[to] == 0 {
		t.links = append(t.links, Link{From: t.from, To: to})
		t.at[to] = int32(len(t.links))
	}
	return &t.links[t.at[to]-1]
}

func (t *linkTally) strongest() []Link {
	slices.SortFunc(t.links, func(a, b Link) int {
		return cmp.Or(cmp.Compare(b.Shared, a.Shared), cmp.Compare(b.Between, a.Between), cmp.Compare(a.To, b.To))
	})
	return t.links[:min(len(t.links), MaxLinks)]
}
