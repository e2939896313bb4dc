package style

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"

	"example.com/cleave/formats"
)

// hues is Paul Tol's "light" scheme, which stays distinct under the common kinds
// of colour blindness and is pale enough to carry black labels.
var hues = [...]uint32{0x77aadd, 0xee8866, 0x44bb99, 0xeedd88, 0xffaabb, 0x99ddff, 0xbbcc33, 0xaaaa00}

// A colour is one of the hues, or a paler or a darker form of one. Those differ
// in lightness, which every eye sees.
type colour uint8

const (
	colours   = 3 * len(hues)
	plainHues = 1<<len(hues) - 1
	anyColour = 1<<colours - 1
)

// fills and lines spell each colour for an area and, darker, for a stroke.
var fills, lines = func() (fills, lines [colours]string) {
	for i, hue := range hues {
		for form, fill := range []uint32{hue, mix(hue, 0xffffff, 55), mix(hue, 0, 25)} {
			c := form*len(hues) + i
			fills[c], lines[c] = fmt.Sprintf("#%06x", fill), fmt.Sprintf("#%06x", mix(fill, 0, 12))
		}
	}
	return fills, lines
}()

// mix moves the colour from towards the colour to.
func mix(from, to, percent uint32) (rgb uint32) {
	for shift := 0; shift < 24; shift += 8 {
		rgb |= ((from>>shift&0xff)*(100-percent) + (to>>shift&0xff)*percent) / 100 << shift
	}
	return rgb
}

// colourSets colours the sets greedily, largest first. While colours last, sets
// that share a vertex differ, and so do sets that an edge joins. It passes over the
// sets under minSize.
func colourSets(doc *formats.Document, minSize int) []colour {
	order := make([]int, len(doc.Sets))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(len(doc.Sets[b]), len(doc.Sets[a])) })

	// The colours on each vertex, and those on its neighbours, as bit masks.
	on, beside := make([]uint32, doc.Graph.Order()), make([]uint32, doc.Graph.Order())
	chosen := make([]colour, len(doc.Sets))
	var uses [colours]int
	for _, i := range order {
		if len(doc.Sets[i]) < minSize {
			break
		}
		var met, near uint32
		for _, v := range doc.Sets[i] {
			met |= on[v]
			near |= beside[v]
		}
		free := cmp.Or(plainHues&^met&^near, plainHues&^met, anyColour&^met&^near, anyColour&^met, anyColour)
		c := bits.TrailingZeros32(free)
		for other := c + 1; other < colours; other++ {
			if free>>other&1 != 0 && uses[other] < uses[c] {
				c = other
			}
		}
		chosen[i] = colour(c)
		uses[c]++
		for _, v := range doc.Sets[i] {
			if on[v]>>c&1 == 0 {
				on[v] |= 1 << c
				for _, w := range doc.Graph.Neighbors(v) {
					beside[w] |= 1 << c
				}
			}
		}
	}
	return chosen
}
