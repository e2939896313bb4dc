package reduce

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/oriented"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/internal/unionfind"
	"example.com/cleave/core/scc/internal/instance"
)

// Pieces divides the open edges into classes that can be covered apart.
//
// Where cliques carry no charge, two open edges interact only as sides of one
// triangle: open edges of a clique that no such chain links share no vertex, so
// dividing the clique between them is free. With a charge, any two open edges of
// a clique interact. If the watch runs out, Pieces returns false.
func Pieces(in *instance.Instance, watch *schedule.Watch) (pieces [][]graph.Edge, ok bool) {
	classes := unionfind.New(in.Size())
	local := oriented.NewLocal(in.Graph)
	for root := range int32(in.Order()) {
		if watch.Over() {
			return nil, false
		}
		// Every triangle with two open sides has one at its root.
		if in.AnySpoke(root, in.Open) {
			watch.Spend(3 * local.Load(root))
			linkAtRoot(in, local, classes)
		}
	}
	ends := make([]graph.Edge, in.Size())
	for e, edge := range in.Edges() {
		ends[e] = edge
	}
	flat := make([]graph.Edge, 0, in.Size())
	for _, class := range classes.Classes(func(e int32) bool { return in.Open[e] }) {
		for _, e := range class {
			flat = append(flat, ends[e])
		}
		pieces = append(pieces, flat)
		flat = flat[len(flat):]
	}
	return pieces, true
}

// linkAtRoot joins the open edges that interact in the cliques of one root.
func linkAtRoot(in *instance.Instance, local *oriented.Local, classes unionfind.Forest) {
	for i := range local.Vertices {
		adjacent := local.Adjacent.Row(i)
		if spoke := local.Spoke(i); in.Open[spoke] {
			for j := range adjacent.All() {
				for _, side := range [...]int32{local.Spoke(j), local.Edge(i, j)} {
					if in.Open[side] {
						classes.Union(spoke, side)
					}
				}
			}
			continue
		}
		if in.Charge == 0 {
			continue
		}
		// An open edge ij and an open spoke to k may be opposite in a K4. Joining
		// all of both kinds around i is coarser than need be, but quick.
		rim, spoke := int32(-1), int32(-1)
		for j := range adjacent.All() {
			if in.Open[local.Edge(i, j)] {
				rim = local.Edge(i, j)
			}
			if in.Open[local.Spoke(j)] {
				spoke = local.Spoke(j)
			}
		}
		if rim < 0 || spoke < 0 {
			continue
		}
		for j := range adjacent.All() {
			for _, e := range [...]int32{local.Spoke(j), local.Edge(i, j)} {
				if in.Open[e] {
					classes.Union(spoke, e)
				}
			}
		}
	}
}

// A Cutter makes instances of the pieces of a whole.
type Cutter struct {
	whole *instance.Instance
	place []int32 // by vertex of the whole: its number in the piece + 1, or 0
	edges []graph.Edge
}

// NewCutter returns a cutter for use by one goroutine.
func NewCutter(whole *instance.Instance) *Cutter {
	return &Cutter{whole: whole, place: make([]int32, whole.Order())}
}

// Cut returns the instance that the ends of a piece's edges induce, with only
// those edges open.
func (c *Cutter) Cut(open []graph.Edge) *instance.Instance {
	var vertices []int32
	for _, edge := range open {
		for _, v := range [...]int32{edge.U, edge.V} {
			if c.place[v] == 0 {
				vertices = append(vertices, v)
				c.place[v] = int32(len(vertices))
			}
		}
	}
	c.edges = c.edges[:0]
	for i, v := range vertices {
		above, _ := c.whole.Above(v)
		for _, w := range above {
			if j := c.place[w]; j > 0 {
				c.edges = append(c.edges, graph.Edge{U: int32(i), V: j - 1})
			}
		}
	}
	weight := func(i int32) int32 { return c.whole.Weight[vertices[i]] }
	piece, rank := instance.New(graph.NewWithThreads(len(vertices), c.edges, 1), weight, c.whole.Charge)
	for _, edge := range open {
		piece.Open[piece.EdgeIndex(rank[c.place[edge.U]-1], rank[c.place[edge.V]-1])] = true
	}
	for i, v := range vertices {
		piece.Origin[rank[i]] = v
		c.place[v] = 0
	}
	return piece
}

// Distribute divides a cover of the whole among its pieces. Each piece gets, of
// each clique, the ends of its own open edges there. That adds no cost: by the
// choice of the pieces, no member and no charge goes to two of them.
func Distribute(whole *instance.Instance, pieces [][]graph.Edge, cliques cover.Family) []cover.Family {
	owner := make([]int32, whole.Size()) // by edge: its piece + 1, or 0
	for k, edges := range pieces {
		for _, edge := range edges {
			owner[whole.EdgeIndex(edge.U, edge.V)] = int32(k) + 1
		}
	}
	covers := make([]cover.Family, len(pieces))
	var store arena.Arena
	var owners, members []int32
	for _, clique := range cliques {
		owners = append(owners[:0], make([]int32, len(clique))...)
		for pair := range whole.OpenPairs(clique) {
			owners[pair.I] = owner[pair.Edge]
			owners[pair.J] = owner[pair.Edge]
		}
		for first, k := range owners {
			if k == 0 {
				continue
			}
			members = members[:0]
			for i := first; i < len(clique); i++ {
				if owners[i] == k {
					members = append(members, clique[i])
					owners[i] = 0
				}
			}
			covers[k-1] = append(covers[k-1], store.Keep(members))
		}
	}
	return covers
}

// Rename puts cliques of the whole in terms of a piece that holds them, in place.
func (c *Cutter) Rename(piece *instance.Instance, cliques cover.Family) {
	for i, v := range piece.Origin {
		c.place[v] = int32(i)
	}
	for _, clique := range cliques {
		for i, v := range clique {
			clique[i] = c.place[v]
		}
		slices.Sort(clique)
	}
	for _, v := range piece.Origin {
		c.place[v] = 0
	}
}
