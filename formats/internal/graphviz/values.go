package graphviz

import (
	"path"
	"strconv"
	"strings"

	"example.com/cleave/formats"
)

// The values that Graphviz knows, with a space on each side of each.
const (
	layouts = " dot neato fdp sfdp circo twopi osage patchwork nop nop1 nop2 "
	shapes  = " box polygon ellipse oval circle point egg triangle plaintext plain diamond trapezium parallelogram house" +
		" pentagon hexagon septagon octagon doublecircle doubleoctagon tripleoctagon invtriangle invtrapezium invhouse" +
		" Mdiamond Msquare Mcircle rect rectangle square star none underline cylinder note tab folder box3d component" +
		" promoter cds terminator utr primersite restrictionsite fivepoverhang threepoverhang noverhang assembly" +
		" signature insulator ribosite rnastab proteasesite proteinstab rpromoter rarrow larrow lpromoter record Mrecord "
	styles   = " solid dashed dotted bold invis invisible filled striped wedged diagonals rounded radial tapered "
	overlaps = " true false scale scalexy prism voronoi compress vpsc ortho orthoxy orthoyx ipsep "
	splines  = " true false none line polyline curved ortho spline compound "
	images   = " .png .jpg .jpeg .gif .svg .bmp .eps .ps .pdf .webp "
	// colors are SVG's that Graphviz has by default, less the prefixes of shades.
	colors = " aliceblue antiquewhite aquamarine azure beige bisque black blanchedalmond blue blueviolet brown burlywood" +
		" cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan dimgray dimgrey dodgerblue firebrick" +
		" floralwhite forestgreen gainsboro ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink" +
		" indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon limegreen linen magenta maroon" +
		" midnightblue mintcream mistyrose moccasin navajowhite navy navyblue none oldlace olivedrab olivegreen orange" +
		" orangered orchid papayawhip peachpuff peru pink plum powderblue purple red rosybrown royalblue saddlebrown" +
		" salmon sandybrown seagreen seashell sienna skyblue slateblue slategray slategrey snow springgreen steelblue tan" +
		" thistle tomato transparent turquoise violet violetred wheat white whitesmoke yellow yellowgreen "
)

func among(list, word string) bool {
	return !strings.Contains(word, " ") && strings.Contains(list, " "+word+" ")
}

// isFatal reports whether Graphviz ends with an error on attr, or garbles the
// text. No DOT file can mean such a value, so its origin does not matter.
func isFatal(domain Domain, attr formats.Attr) bool {
	switch attr.Key {
	case "charset": // the output is always UTF-8, and the reader drops this key
		return domain == Graph
	case "layout":
		return domain == Graph && attr.Value != "" && !among(layouts, attr.Value)
	case "ordering":
		return domain != Edge && attr.Value != "" && !among(" in out ", attr.Value)
	case "pos":
		return domain == Vertex && attr.Value != "" && !isPoint(attr.Value)
	}
	return false
}

// isPoint reports whether s begins with two numbers, separated by a comma.
func isPoint(s string) bool {
	x, rest, _ := strings.Cut(s, ",")
	y, _, _ := strings.Cut(rest, ",")
	y = strings.TrimSuffix(strings.TrimSpace(y), "!")
	return within(strings.TrimLeft(x, " "), -farthest, farthest) && within(y, -farthest, farthest)
}

// isUnfit reports whether attr, if it comes from another format, has one of
// Graphviz's keys only by chance. Graphviz would then complain of the value, show
// other text, or make a drawing of no use, as of a width that is meant in pixels.
func isUnfit(domain Domain, attr formats.Attr) bool {
	value := attr.Value
	if value == "" {
		return false
	}
	switch attr.Key {
	case "color", "fillcolor", "fontcolor", "bgcolor", "pencolor":
		return !isColorList(value)
	case "colorscheme":
		return !isColorScheme(value)
	case "style":
		return !isStyleList(value)
	case "fontsize", "penwidth":
		return !within(value, 0, mostPoints)
	case "margin":
		return !arePair(value, 0, mostInches)
	}
	switch domain {
	case Graph:
		return isUnfitForGraph(attr.Key, value) || hasEscapes(attr)
	case Vertex:
		return isUnfitForVertex(attr.Key, value) || hasEscapes(attr)
	}
	return isUnfitForEdge(attr.Key, value) || hasEscapes(attr)
}

func isUnfitForGraph(key, value string) bool {
	switch key {
	case "mode":
		return !among(" major KK sgd hier ipsep spring maxent ", value)
	case "model":
		return !among(" shortpath circuit subset mds ", value)
	case "overlap":
		return !among(overlaps, strings.TrimRight(value, digits))
	case "splines":
		return !among(splines, value)
	case "pagedir":
		return !among(" BL BR TL TR RB RT LB LT ", value)
	case "dpi", "resolution":
		return !within(value, leastDPI, mostDPI)
	case "size", "page":
		return !arePair(value, 1, mostPoints)
	case "scale", "ratio":
		return !arePair(value, 1.0/mostInches, mostInches) && !among(" fill compress expand auto ", value)
	case "pad", "nodesep", "ranksep", "quantum":
		return !arePair(strings.TrimSuffix(value, " equally"), 0, mostInches)
	case "viewport", "_background":
		return true
	}
	return false
}

func isUnfitForVertex(key, value string) bool {
	switch key {
	case "shape":
		return !among(shapes, value)
	case "width", "height", "peripheries":
		return !within(value, 0, mostInches)
	case "image", "shapefile":
		return strings.Contains(value, "://") || !among(images, strings.ToLower(path.Ext(value)))
	}
	return false
}

func isUnfitForEdge(key, value string) bool {
	switch key {
	case "weight":
		return within(value, mostWeight, farthest)
	case "len", "minlen":
		return !within(value, 0, mostInches) || key == "len" && within(value, 0, 0)
	case "headport", "tailport":
		return !among(" n ne e se s sw w nw c _ ", value)
	}
	return false
}

// hasEscapes reports whether attr is a label, or one that the styling has set
// aside, with a backslash or what may be a character reference.
func hasEscapes(attr formats.Attr) bool {
	if !isLabel(attr.Key) && attr.Key != "unstyled_label" {
		return false
	}
	_, afterAmpersand, _ := strings.Cut(attr.Value, "&")
	return strings.Contains(attr.Value, `\`) || strings.Contains(afterAmpersand, ";")
}

func isLabel(key string) bool {
	switch key {
	case "label", "xlabel", "headlabel", "taillabel", "tooltip":
		return true
	}
	return false
}

const digits = "0123456789"

// within reports whether s is a number from least to most.
func within(s string, least, most float64) bool {
	x, err := strconv.ParseFloat(s, 64)
	return err == nil && least <= x && x <= most
}

// arePair reports whether s is one number or two, as in "7.5,10!", from least to most.
func arePair(s string, least, most float64) bool {
	x, y, two := strings.Cut(strings.TrimSuffix(s, "!"), ",")
	return within(x, least, most) && (!two || within(strings.TrimSpace(y), least, most))
}

func isStyleList(s string) bool {
	for style := range strings.SplitSeq(s, ",") {
		if !among(styles, strings.TrimSpace(style)) {
			return false
		}
	}
	return true
}

// isColorScheme reports whether s has the form of one, such as x11 or Brewer's set39.
func isColorScheme(s string) bool {
	family := strings.TrimRight(s, digits)
	return s == "svg" || family != s && family != "" && strings.Trim(family, "abcdefghijklmnopqrstuvwxyzX") == ""
}

// isColorList reports whether s is like "red;0.3:#0000ff".
func isColorList(s string) bool {
	for item := range strings.SplitSeq(s, ":") {
		color, _, _ := strings.Cut(item, ";")
		if !isColor(strings.ToLower(color)) {
			return false
		}
	}
	return true
}

func isColor(s string) bool {
	if hex, isHex := strings.CutPrefix(s, "#"); isHex {
		return (len(hex) == 6 || len(hex) == 8) && strings.Trim(hex, digits+"abcdef") == ""
	}
	if hsv := strings.Fields(strings.ReplaceAll(s, ",", " ")); len(hsv) == 3 {
		return within(hsv[0], 0, 1) && within(hsv[1], 0, 1) && within(hsv[2], 0, 1)
	}
	for _, shade := range [...]string{"light", "dark", "medium", "pale", "deep"} {
		s = strings.TrimPrefix(s, shade)
	}
	return among(colors, strings.TrimRight(s, digits))
}
