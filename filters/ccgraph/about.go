package main

import "example.com/cleave/filters/internal/cli"

var about = cli.About{
	Name:    "ccgraph",
	Summary: "contract the critical cliques of a graph",
	Details: `
A critical clique is a class of vertices with the same closed neighbourhood. It
is reducible if its neighbours form a clique. Each becomes one vertex, with the
attributes members, member_count and reducible.`,
	Examples: `
# The critical cliques of a triangle with a tail:
$ echo 'graph { a--b--c--a; c--d }' | ccgraph -T sets
a	b
c
d

# The graph between them, each under the name of its first member:
$ echo 'graph { a--b--c--a; c--d }' | ccgraph -T edges
a c
c d

# A picture of the classes on the input, with Graphviz:
$ echo 'graph { a--b--c--a; c--d }' | ccgraph --annotate | neato -Tsvg > classes.svg`,
}
