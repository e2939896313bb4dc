package certificate

import "math/bits"

// MaxConflict is the greatest number of vertices in a conflict step.
const MaxConflict = 64

// A puzzle asks for clusters on a few vertices that keep within the limits. Sets of
// these vertices are bit masks.
type puzzle struct {
	*parser
	needed   []uint64 // by vertex: the later ones that must share a cluster with it
	barred   []uint64 // by vertex: those that must not
	room     []int64  // by vertex: the clusters that it may still join
	clusters []uint64 // the last one is empty
}

// conflict reads some vertices, and confirms that no clusters on them keep within the limits.
func (c *clustering) conflict() {
	var vertices []int32
	for c.more() {
		v := c.index(c.g.Order(), "vertex")
		if len(vertices) == MaxConflict || len(vertices) > 0 && v <= vertices[len(vertices)-1] {
			c.refuse("the vertices of a conflict must increase, and be at most %d", MaxConflict)
		}
		vertices = append(vertices, v)
	}
	n := len(vertices)
	z := puzzle{parser: c.parser, needed: make([]uint64, n), barred: make([]uint64, n), clusters: []uint64{0}}
	for j, v := range vertices {
		z.room = append(z.room, c.spanOf(variable{v, v}).high)
		for i, u := range vertices[:j] {
			switch c.spanOf(variable{u, v}) {
			case span{1, 1}:
				z.needed[i] |= 1 << j
			case span{0, 0}:
				z.barred[i] |= 1 << j
				z.barred[j] |= 1 << i
			}
		}
	}
	if z.solvable() {
		c.refuse("there is no conflict: these vertices have clusters within the limits")
	}
}

// solvable takes a needed pair that no cluster holds yet, and tries it in each
// cluster and in a new one. Each call settles a pair, which limits the depth.
func (z *puzzle) solvable() bool {
	pair := z.hardestPair()
	if pair == 0 {
		return true
	}
	count := len(z.clusters)
	for k := range count {
		cluster := z.clusters[k]
		if !z.fits(pair, cluster) {
			continue
		}
		if cluster == 0 {
			z.clusters = append(z.clusters, 0)
		}
		z.change(k, pair&^cluster, -1)
		if z.solvable() {
			return true
		}
		z.change(k, pair&^cluster, +1)
		z.clusters = z.clusters[:count]
	}
	return false
}

// hardestPair returns the open pair that fits in the fewest clusters, or 0.
func (z *puzzle) hardestPair() (hardest uint64) {
	fewest := len(z.clusters) + 1
	for u, open := range z.needed {
		z.tick()
		for _, cluster := range z.clusters {
			if cluster>>u&1 == 1 {
				open &^= cluster
			}
		}
		for ; open != 0; open &= open - 1 {
			pair := 1<<u | open&-open
			homes := 0
			for _, cluster := range z.clusters {
				if z.fits(pair, cluster) {
					homes++
				}
			}
			if homes < fewest {
				hardest, fewest = pair, homes
			}
		}
	}
	return hardest
}

func (z *puzzle) fits(pair, cluster uint64) bool {
	for joining := pair &^ cluster; joining != 0; joining &= joining - 1 {
		v := bits.TrailingZeros64(joining)
		if z.room[v] == 0 || z.barred[v]&cluster != 0 {
			return false
		}
	}
	return true
}

// change moves vertices into cluster k or out of it, and adds to their room.
func (z *puzzle) change(k int, vertices uint64, room int64) {
	z.clusters[k] ^= vertices
	for ; vertices != 0; vertices &= vertices - 1 {
		z.room[bits.TrailingZeros64(vertices)] += room
	}
}
