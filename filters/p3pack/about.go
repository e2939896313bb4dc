package main

import "example.com/cleave/filters/internal/cli"

var about = cli.About{
	Name:    "p3pack",
	Summary: "pack induced paths, for a lower bound that anyone can check",
	Details: `
Finds induced paths on three vertices that share no centre and no pair of
vertices. Each needs an addition, deletion or split of its own, so their number
is a lower bound on cevs and on cvs. A set lists its centre first.`,
	Examples: `
# The two paths that fit into a path of five:
$ echo 'graph { a--b--c--d--e }' | p3pack -T sets
b	a	c
d	c	e

# A star with four leaves shows that two modifications are too few:
$ echo 'graph { a--{b c d e} }' | p3pack --stars -k 2 >/dev/null || echo $?
1

# A picture, with Graphviz:
$ echo 'graph { a--b--c--d--e }' | p3pack | neato -Tsvg > packing.svg`,
}
