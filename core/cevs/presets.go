package cevs

import "example.com/cleave/core/cost"

// Complexes returns prices that find small dense groups, such as protein
// complexes. The number one is the price that stands for 1: the weight of an edge,
// or the mean weight if the caller sets Weights.
//
// A vertex joins a cluster if it knows a third of it. Among vertices that have other
// clusters, a triangle pays if a split costs under 1, and a lone edge if it costs under
// 1/2. Three are a complex and two are not, so the price is halfway between.
func Complexes(one int) cost.Model { return cost.Model{Delete: one, Add: one / 2, Split: one * 3 / 4} }

// Communities is [Complexes] for sparser groups, such as circles of friends. The
// best Add differs from graph to graph; [SolveCommunities] picks it.
func Communities(one int) cost.Model {
	return cost.Model{Delete: one, Add: one / 10, Split: 2 * one, Member: one}
}
