package display

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/textwidth"
)

// Measures of the picture, in pixels.
const (
	margin    = 16
	rowHeight = 20
	barWidth  = 8
	charWidth = 8 // generous for most characters at the font's size
	gutter    = 16
)

const (
	ink, faint, stripe = "#222222", "#666666", "#f2f2f2"
	barColour          = "#336699"
)

// A canvas collects the elements of a picture, from the top down.
type canvas struct {
	body strings.Builder
	// y is the top of the next row, and right the edge of all drawn so far.
	y, right int
}

func pixels(s string) int {
	wide := strings.Count(s, "W") + strings.Count(s, "M") + strings.Count(s, "m") + strings.Count(s, "w")
	return charWidth*textwidth.String(visible(s)) + wide*charWidth/2
}

func widest(texts []string) int {
	width := 0
	for _, s := range texts {
		width = max(width, pixels(s))
	}
	return width
}

// text draws s on the current row.
func (c *canvas) text(x int, attributes, s string) {
	if s != "" {
		fmt.Fprintf(&c.body, `<text x="%d" y="%d"%s>%s</text>`+"\n", x, c.y+14, attributes, html.EscapeString(visible(s)))
	}
}

// line draws s on a row of its own.
func (c *canvas) line(attributes, s string) {
	if s != "" {
		c.text(margin, attributes, s)
		c.y = c.y + rowHeight
		c.right = max(c.right, margin+pixels(s))
	}
}

// writeSVG draws the panels one under another.
func writeSVG(out *strings.Builder, panels []*Panel) {
	c := canvas{}
	for _, p := range panels {
		c.y += margin
		c.line(` font-weight="bold"`, p.Name)
		c.panel(p)
		c.line(` fill="`+faint+`" font-size="11"`, p.Caveat())
	}
	width, height := c.right+margin, c.y+margin
	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" `+
		`font-family="Helvetica, Arial, sans-serif" font-size="13" fill="%s">`+"\n", width, height, ink)
	fmt.Fprintln(out, "<title>Treatments that share a bar do not differ significantly</title>")
	fmt.Fprintf(out, `<rect width="%d" height="%d" fill="white"/>`+"\n%s</svg>\n", width, height, c.body.String())
}

// panel draws a row for each treatment and a column for each letter.
func (c *canvas) panel(p *Panel) {
	l := p.layout()
	means := l.shortMeans()
	words := make([]string, len(l.rows))
	for i, r := range l.rows {
		words[i] = l.word(r)
	}
	const inset = 4
	meansEnd := margin + inset + max(widest(p.Treatments), widest(p.Untested), pixels("treatment"))
	if p.Means != nil {
		meansEnd += gutter + max(widest(means), pixels("mean"))
	}
	pitch := max(2*barWidth, widest(l.letters)+inset)
	barsStart := meansEnd + gutter
	wordsStart := barsStart + pitch*len(l.letters) + gutter
	right := wordsStart + max(widest(words), pixels("letters")) + inset
	centre := func(letter int) int { return barsStart + letter*pitch + pitch/2 }

	const header = ` fill="` + faint + `"`
	c.text(margin+inset, header, "treatment")
	if p.Means != nil {
		c.text(meansEnd, header+` text-anchor="end"`, "mean")
	}
	for i, letter := range l.letters {
		c.text(centre(i), ` fill="`+barColour+`" text-anchor="middle"`, letter)
	}
	c.text(wordsStart, header, "letters")
	c.y += rowHeight
	top := c.y
	for i, r := range l.rows {
		if i%2 == 0 {
			fmt.Fprintf(&c.body, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s"/>`+"\n",
				margin, c.y, right-margin, rowHeight, stripe)
		}
		c.text(margin+inset, "", r.name)
		c.text(meansEnd, ` text-anchor="end"`, means[i])
		c.text(wordsStart, "", words[i])
		c.y += rowHeight
	}
	for i, holders := range p.Display.Sets {
		c.bar(centre(i), top, slices.Sorted(slices.Values(holders)))
	}
	c.right = max(c.right, right)
}

// bar draws one letter: solid beside the rows that hold it, and dotted across
// those between them that do not.
func (c *canvas) bar(x, top int, rows []int32) {
	middle := func(row int32) int { return top + int(row)*rowHeight + rowHeight/2 }
	if first, last := rows[0], rows[len(rows)-1]; int(last-first) >= len(rows) {
		fmt.Fprintf(&c.body, `<path d="M%d %dV%d" stroke="%s" stroke-dasharray="1 3"/>`+"\n",
			x, middle(first), middle(last), barColour)
	}
	const reach = 7 // of a bar beyond the middle of its end rows
	for len(rows) > 0 {
		run := 1
		for run < len(rows) && rows[run] == rows[run-1]+1 {
			run++
		}
		fmt.Fprintf(&c.body, `<rect x="%d" y="%d" width="%d" height="%d" rx="%d" fill="%s"/>`+"\n",
			x-barWidth/2, middle(rows[0])-reach, barWidth, (run-1)*rowHeight+2*reach, barWidth/2, barColour)
		rows = rows[run:]
	}
}
