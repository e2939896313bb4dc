package display

import (
	"encoding/json"
	"strings"

	"example.com/cleave/core/letters"
)

type jsonPanel struct {
	Panel         string          `json:"panel"`
	Cost          int             `json:"cost"`
	Bound         int             `json:"lower_bound"`
	Distinct      int             `json:"distinct,omitempty"`
	DistinctBound int             `json:"distinct_lower_bound,omitempty"`
	Status        string          `json:"status"`
	Treatments    []jsonTreatment `json:"treatments"`
}

type jsonTreatment struct {
	Name    string   `json:"name"`
	Mean    *float64 `json:"mean"`
	Letters []string `json:"letters"`
}

func writeJSON(out *strings.Builder, p *Panel) error {
	d := p.Display
	line := jsonPanel{Panel: p.Name, Cost: d.Cost, Bound: d.Bound, Status: p.status()}
	if d.Minimize == letters.Distinct {
		line.Distinct, line.DistinctBound = len(d.Sets), d.DistinctBound
	}
	l := p.layout()
	for _, r := range l.rows {
		line.Treatments = append(line.Treatments, jsonTreatment{r.name, r.mean, l.lettersOf(r)})
	}
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(line)
}
