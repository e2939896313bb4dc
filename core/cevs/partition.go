package cevs

import (
	"slices"

	"example.com/cleave/core/cevs/internal/editing"
	"example.com/cleave/core/cevs/internal/local"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
)

// A partitionJob solves a piece without splits on a matrix of all its pairs. It
// starts from the piece's solution and bound, and keeps them up to date.
type partitionJob struct {
	piece  *piece
	search *editing.Search
	local  *local.Search // takes the place of the annealer on a sparse piece
}

// newPartitionJob returns the job for a piece that suits a matrix.
func newPartitionJob(p *piece) job {
	if p.log != nil {
		return &provenPartitionJob{partitionJob: partitionJob{piece: p}}
	}
	return &partitionJob{piece: p}
}

// suitsMatrix reports whether g is an instance for package editing: only pairs
// have costs, their sum is within its range, and the allowance has room.
func suitsMatrix(g weighted.Graph, allowance *editing.Allowance) bool {
	if !g.NoSplit || g.Costs.Member != 0 {
		return false
	}
	var twins, edges float64
	for _, weight := range g.Weight {
		twins += float64(weight)
	}
	for i, e := range g.Edges() {
		cost := g.EdgeCost(i, e.U, e.V)
		edges += float64(max(cost, -cost))
	}
	return edges+float64(g.Costs.Add)*twins*twins/2 <= editing.MostTotal && allowance.Grant(g.Order(), g.Size())
}

// Size returns the size of the piece, for the report.
func (j *partitionJob) Size() (vertices, edges int) { return j.piece.g.Order(), j.piece.g.Size() }

// Lanes builds the matrix and starts the search.
func (j *partitionJob) Lanes() []schedule.Lane {
	p := j.piece
	j.search = newMatrixSearch(p)
	lanes := j.search.Lanes()
	if editing.Sparse(j.Size()) {
		j.local = local.New(p.g, p.best, p.random(searchStream))
		lanes[0] = j.local.Run
	}
	return lanes
}

func newMatrixSearch(p *piece) *editing.Search {
	n := p.g.Order()
	return editing.New(editing.NewInstance(n, p.g.PairCost), labelsOf(p.best.Clusters, n), p.bound, p.seed)
}

// MoreLanes returns the workers that the search takes on as its tree grows.
func (j *partitionJob) MoreLanes() []schedule.Lane { return j.search.MoreLanes() }

// Sync copies what the search has found into the piece.
func (j *partitionJob) Sync() (cost, bound int) {
	p := j.piece
	if j.search == nil {
		return p.best.Cost, p.bound
	}
	if j.local != nil && j.local.Cost() < p.best.Cost {
		j.search.Offer(labelsOf(j.local.Cover(), p.g.Order()))
	}
	cost, p.bound = j.search.Sync()
	if cost < p.best.Cost {
		p.best = weighted.Solution{Clusters: clustersOf(j.search.Best().Labels), Cost: cost}
	}
	if cost == p.bound {
		j.search, j.local = nil, nil
	}
	return cost, p.bound
}

// labelsOf returns disjoint clusters as a partition of n vertices.
func labelsOf(clusters cover.Family, n int) editing.Partition {
	labels := make(editing.Partition, n)
	for v := range labels {
		labels[v] = int32(v)
	}
	for _, cluster := range clusters {
		for _, v := range cluster {
			labels[v] = cluster[0]
		}
	}
	return labels
}

// clustersOf returns the clusters of two or more vertices.
func clustersOf(labels editing.Partition) cover.Family {
	clusters := make(cover.Family, len(labels))
	for v, label := range labels {
		clusters[label] = append(clusters[label], int32(v))
	}
	return slices.DeleteFunc(clusters, func(cluster []int32) bool { return len(cluster) < 2 })
}

func (j *partitionJob) finish() cover.Family { return j.piece.best.Clusters }
