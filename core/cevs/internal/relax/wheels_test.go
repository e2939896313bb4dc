package relax

import (
	"math"
	"testing"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// Where edits are dear, the hub of a five-spoked wheel has three clusters and each
// other vertex two. Stars give the hub only two.
func TestWheelsRaiseTheBound(t *testing.T) {
	for member := range 2 {
		g := cevstest.Unit(graphtest.Parse("ab ac ad ae af bc cd de ef fb"))
		g.Costs = cost.Model{Delete: 5, Add: 5, Split: 1, Member: member}
		p := New(g, rng.New(0, 0), schedule.Unlimited())
		converge := func() float64 {
			for range 500 {
				p.Improve()
			}
			return p.Improve()
		}
		stars := converge()
		p.SeparateWheels()
		wheels := converge()
		p.DropWheels()
		dropped := converge()
		want := float64(6 + 12*member)
		if math.Abs(stars-want)+math.Abs(dropped-want)+math.Abs(wheels-want-float64(1+member)) > 0.03 {
			t.Errorf("got %v, with wheels %v, and without them again %v", stars, wheels, dropped)
		}
	}
}
