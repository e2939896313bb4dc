package style

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/profile"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/result"
)

// OverviewOptions steer [Overview].
type OverviewOptions struct {
	// MinSize leaves out smaller sets. If it is 0, sets of one are left out.
	MinSize int
	// Drawn adds the attributes for Graphviz.
	Drawn bool
	// Array lists the members as a JSON array.
	Array bool
}

// Overview returns a graph that has a vertex for each set of doc, named by the
// set's number, and an edge for each of their [profile.Profile.Links].
func Overview(doc *formats.Document, opt OverviewOptions) *formats.Document {
	if opt.MinSize == 0 {
		opt.MinSize = 2
	}
	p := profile.New(doc, opt.MinSize)
	links := p.Links()
	if opt.Drawn {
		links = slices.DeleteFunc(links, func(link profile.Link) bool { return link.Rank >= linksDrawn })
	}
	edges := make([]graph.Edge, len(links))
	for i, link := range links {
		edges[i] = graph.Edge{U: link.From, V: link.To}
	}
	out := &formats.Document{Name: doc.Name, Graph: graph.New(len(p.Sets), edges)}
	var chosen []colour
	if opt.Drawn {
		chosen = colourSets(doc, opt.MinSize)
		out.Attrs = overviewLayout(doc, len(p.Sets), opt.MinSize)
	}
	if opt.Drawn && len(out.Graph.Components()) > 1 { // see styleGraph on packing a connected graph
		out.Attrs = appendPairs(out.Attrs, "packmode", "node")
	}
	labelKey := cmp.Or(nameKey(doc), "label")
	for i, s := range p.Sets {
		out.Names.Append(strconv.Itoa(s.Index + 1))
		central := p.Central(s)
		attrs := append(result.Members(doc, central, opt.Array),
			decimalAttr("density", math.Round(s.Density()*1000)/1000), decimalAttr("inside", s.Inside),
			decimalAttr("outside", s.Outside), countAttr("shared", s.Shared))
		if opt.Drawn {
			attrs = appendDisc(attrs, doc, central, chosen[s.Index], labelKey)
		}
		out.VertexAttrs.Set(i, attrs)
	}
	for i, link := range links {
		attrs := formats.Attrs{countAttr("shared", link.Shared), decimalAttr("between", link.Between)}
		if opt.Drawn {
			attrs = appendLine(attrs, link, p.Sets[link.From], p.Sets[link.To])
		}
		out.EdgeAttrs.Set(i, attrs)
	}
	return out
}

func overviewLayout(doc *formats.Document, shown, minSize int) formats.Attrs {
	claims, _ := result.Claims(doc) // a result that cannot be read is captioned as far as it can
	lines := caption(doc, claims)
	lines = append(lines[:min(len(lines), 1)],
		fmt.Sprintf("%s of %d or more, with their sizes and most central members", formats.Count(shown, "set"), minSize),
		"their strongest links: dark for shared members, grey for edges between")
	size := captionSize * max(1, math.Sqrt(float64(shown)/setsPerCaption))
	return pairs("label", strings.Join(lines, `\n`), "fontname", font, "fontsize", short(size), "pad", "0.15",
		"overlap", "false", "sep", "+6", "outputorder", "edgesfirst")
}

// diameter returns the width in inches of the disc for a set of some size.
func diameter(size int) float64 {
	return min(discPerMember*math.Sqrt(float64(size))+discMargin, widestDisc)
}

// appendDisc draws a set whose members are given with the most central first.
func appendDisc(attrs formats.Attrs, doc *formats.Document, members []int32, c colour, labelKey string) formats.Attrs {
	width := diameter(len(members))
	var lines []string
	longest := shortestLine
	for _, v := range members[:min(len(members), namesInDisc, 1+len(members)/membersPerName)] {
		text := []rune(labelText(doc, v, labelKey))
		if len(text) > longestLine {
			text = append(text[:longestLine-1], '…')
		}
		longest = max(longest, len(text))
		line, _ := spell.DOTLabel(string(text))
		lines = append(lines, line)
	}
	lines = append(lines, "("+strconv.Itoa(len(members))+")")
	// A letter is about 0.62 of the font's size wide, and a line 1.2 high. The text's diagonal must fit the disc.
	fontSize := 72 * width / math.Hypot(0.62*float64(longest), 1.2*float64(len(lines)))
	fontSize = max(fontSize, smallestFont)
	attrs = appendPairs(attrs, "label", strings.Join(lines, `\n`), "fontname", font, "fontsize", short(fontSize))
	return appendPairs(attrs, "shape", "circle", "fixedsize", "shape", "width", short(width),
		"style", "filled", "fillcolor", fills[c], "color", darkLine)
}

// labelText returns the plain label of a vertex, which has the given key, or else its name.
func labelText(doc *formats.Document, v int32, key string) string {
	own, _ := doc.VertexAttrs.At(int(v)).Get(key)
	if own.Value == "" || own.Kind == formats.HTML || strings.Contains(own.Value, `\`) {
		return doc.Names.At(v)
	}
	return own.Value
}

// appendLine draws a link. The more of the smaller set it takes up, the wider, darker
// and shorter it is.
func appendLine(attrs formats.Attrs, link profile.Link, a, b profile.Set) formats.Attrs {
	touching := (diameter(len(a.Members)) + diameter(len(b.Members))) / 2
	if link.Shared > 0 {
		share := float64(link.Shared) / float64(min(len(a.Members), len(b.Members)))
		return appendPairs(attrs, "color", sharedLine, "penwidth", short(1.5+6*share), "len", short(touching+1.2-share))
	}
	share := math.Sqrt(link.Between / max(min(a.Inside, b.Inside), link.Between))
	opacity := int(0x20 + 0x80*share)
	return appendPairs(attrs, "color", fmt.Sprintf("#777777%02x", opacity), "penwidth", short(0.5+6*share*share),
		"len", short(touching+2.5-2*share))
}

func short(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

func countAttr(key string, n int) formats.Attr {
	return formats.Attr{Key: key, Value: strconv.Itoa(n), Kind: formats.Int}
}

func decimalAttr(key string, x float64) formats.Attr {
	return formats.Attr{Key: key, Value: result.Amount(x).String(), Kind: formats.Float}
}
