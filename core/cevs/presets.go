package cevs

import "example.com/cleave/core/cost"

// Complexes returns prices that find small dense groups, such as protein
// complexes. The number one is the price that stands for 1: the weight of an edge,
// or the mean weight if the caller sets Weights.
func Complexes(one int) cost.Model { return cost.Model{Delete: one, Add: one / 2, Split: one} }

// Communities is [Complexes] for sparser groups, such as circles of friends. The
// best Add differs from graph to graph; [SolveCommunities] picks it.
func Communities(one int) cost.Model {
	return cost.Model{Delete: one, Add: one / 10, Split: 2 * one, Member: one}
}
