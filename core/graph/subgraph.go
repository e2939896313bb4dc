package graph

import "slices"

// Induced returns the subgraph induced by vertices, which must be increasing.
// Vertex i of the result is vertices[i]. The time depends only on the degrees
// of those vertices, so it is cheap to cut many small parts from a large graph.
func (g *Graph) Induced(vertices []int32) *Graph {
	position := func(v int32) (int, bool) { return slices.BinarySearch(vertices, v) }
	if len(vertices) > g.Order()/16 {
		table := make([]int32, g.Order())
		for i, v := range vertices {
			table[v] = int32(i) + 1
		}
		position = func(v int32) (int, bool) { return int(table[v]) - 1, table[v] > 0 }
	}
	room := 0
	for _, v := range vertices {
		room += min(g.Degree(v), len(vertices)-1)
	}
	start := make([]int32, len(vertices)+1)
	adj := make([]int32, 0, room)
	for i, v := range vertices {
		for _, w := range g.Neighbors(v) {
			if j, found := position(w); found {
				adj = append(adj, int32(j))
			}
		}
		start[i+1] = int32(len(adj))
	}
	return tidy(start, adj)
}

// Components returns the connected components, each in increasing order, sorted
// by their first vertices. It takes O(n + m) time.
func (g *Graph) Components() [][]int32 {
	n := g.Order()
	label := make([]int32, n) // component number + 1
	flat := make([]int32, 0, n)
	var components [][]int32
	for root := range int32(n) {
		if label[root] != 0 {
			continue
		}
		begin := len(flat)
		label[root] = int32(len(components)) + 1
		flat = append(flat, root)
		for i := begin; i < len(flat); i++ {
			for _, w := range g.Neighbors(flat[i]) {
				if label[w] == 0 {
					label[w] = label[root]
					flat = append(flat, w)
				}
			}
		}
		components = append(components, flat[begin:begin:len(flat)])
	}
	for v, c := range label {
		components[c-1] = append(components[c-1], int32(v))
	}
	return components
}
