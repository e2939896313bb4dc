package profile

import (
	"cmp"
	"slices"

	"example.com/cleave/core/cover"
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
// Shared members count before edges between. A vertex in very many of the sets says
// little about any two, and adds to no link.
func (p *Profile) Links() (links []Link) {
	tally := linkTally{holding: p.linkingSets(), at: make([]int32, len(p.Sets))}
	for from, s := range p.Sets {
		tally.begin(int32(from))
		for _, v := range s.Members {
			p.tallyMember(&tally, v)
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

// linkingSets returns, for each vertex, the places of the sets that it links.
func (p *Profile) linkingSets() [][]int32 {
	shown := make(cover.Family, len(p.Sets))
	for i, s := range p.Sets {
		shown[i] = s.Members
	}
	holding := shown.Memberships(p.doc.Graph.Order())
	for v, sets := range holding {
		if len(sets) > hubSets {
			holding[v] = nil
		}
	}
	return holding
}

// tallyMember adds what a member of the tally's set contributes to its links.
func (p *Profile) tallyMember(tally *linkTally, v int32) {
	own := tally.holding[v]
	if own == nil {
		return
	}
	for _, set := range own {
		if set != tally.from {
			tally.to(set).Shared++
		}
	}
	for _, w := range p.doc.Graph.Neighbors(v) {
		weight := p.weightBetween(v, w)
		if _, member := slices.BinarySearch(tally.holding[w], tally.from); member || weight == 0 {
			continue
		}
		for _, set := range tally.holding[w] {
			if _, holdsBoth := slices.BinarySearch(own, set); !holdsBoth {
				tally.to(set).Between += weight
			}
		}
	}
}

// A linkTally gathers the links of one set after another.
type linkTally struct {
	holding [][]int32 // see linkingSets
	from    int32
	links   []Link
	at      []int32 // for each place, the position of its link + 1, or 0
}

func (t *linkTally) begin(from int32) {
	for _, link := range t.links {
		t.at[link.To] = 0
	}
	t.links = t.links[:0]
	t.from = from
}

// to returns the link to another set.
func (t *linkTally) to(to int32) *Link {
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
