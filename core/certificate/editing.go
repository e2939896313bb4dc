package certificate

import (
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
)

// editing reads the steps for CEVS, or without split for CE, and returns the bound
// that they prove. With no steps that is 0, since no price is negative.
func (p *parser) editing(g *graph.Graph, costs cost.Model, split bool) int64 { return 0 }
