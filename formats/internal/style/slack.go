package style

import (
	"math"
	"strconv"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// A Slack is the length, in half inches, of an edge that lies in no cluster. Other
// edges are an inch long in neato.
type Slack uint8

// Slack returns the length that leaves room for the clusters at both ends of e. It is
// short at a vertex that has none, which would otherwise be thrown far out.
func (d *Drawing) Slack(e graph.Edge) Slack {
	if d.radius == nil {
		return 0
	}
	return max(d.radius[e.U]+d.radius[e.V], leastSlack)
}

// radii returns the room that each vertex's largest set needs around it.
func radii(doc *formats.Document) []Slack {
	radius := make([]Slack, doc.Graph.Order())
	for _, set := range doc.Sets {
		room := Slack(math.Round(min(radiusPerMember*math.Sqrt(float64(max(len(set)-1, 0))), mostRadius)))
		for _, v := range set {
			radius[v] = max(radius[v], room)
		}
	}
	return radius
}

// appendSlack draws an edge so that it does not pull clusters together.
func (d *Drawing) appendSlack(attrs formats.Attrs, slack Slack) formats.Attrs {
	if _, ours := d.EdgeDefaults.Get("penwidth"); ours {
		attrs = appendPairs(attrs, "penwidth", slackWidth)
	}
	if slack > 0 {
		attrs = appendPairs(attrs, "len", strconv.FormatFloat(float64(slack)/2, 'f', -1, 64))
	}
	return attrs
}
