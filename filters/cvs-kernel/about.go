package main

import "example.com/cleave/filters/internal/cli"

var about = cli.About{
	Name:    "cvs-kernel",
	Summary: "shrink an instance of Cluster Vertex Splitting to 3k+3 vertices",
	Details: `
Rule I keeps one vertex of each reducible critical clique, and drops components
that are cliques. Rule II answers no if more than 3k vertices are left. The
output carries problem=cvs and k, so scc-solve needs no options for it.`,
	Examples: `
# Two triangles that share a vertex shrink to a path:
$ echo 'graph { a--b--c--a; c--d--e--c }' > g.gv
$ cvs-kernel -T edges g.gv
a c
c d

# Solve the kernel, and lift its solution:
$ cvs-kernel -k 1 g.gv | scc-solve | cvs-kernel --lift g.gv -T sets
a	b	c
c	d	e

# Rule II alone shows that a square needs more than one split:
$ echo 'graph { a--b--c--d--a }' | cvs-kernel -k 1 >/dev/null || echo no
no`,
}
