package main

import "example.com/cleave/filters/internal/cli"

var about = cli.About{
	Name:    "scc-solve",
	Summary: "find the cheapest clique cover of a graph, with a proven bound",
	Details: `
Reads graphs from the files, or standard input, and writes each with its cover.
  scc  cliques that cover every edge, at the least sum of sizes
  cvs  the fewest vertex splits that leave disjoint cliques
  ncc  the fewest cliques that cover every vertex
  ecc  the fewest cliques that cover every edge`,
	Examples: `
# The cliques of two triangles that share a vertex:
$ echo 'graph { a--b--c--a; c--d--e--c }' | scc-solve -T sets
a	b	c
c	d	e

# Is one split enough for a square?
$ echo 'graph { a--b--c--d--a }' | scc-solve -p cvs -k 1 >/dev/null || echo no
no

# A picture, with Graphviz:
$ echo 'graph { a--b--c--a; c--d }' | scc-solve | neato -Tsvg > cover.svg`,
}
