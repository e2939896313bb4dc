package main

import "example.com/cleave/filters/internal/cli"

var about = cli.About{
	Name:    "cevs-solve",
	Summary: "find overlapping clusters in a noisy graph, with a proven bound",
	Details: `
Reads graphs from the files, or standard input, and writes each with its
clusters. Their cost is the number of edge additions, edge deletions and vertex
splits that turn the graph into one clique for each cluster. To find groups in
real data, start with --preset communities or --preset complexes.`,
	Examples: `
# Two triangles that share a vertex:
$ echo 'graph { a--b--c--a; c--d--e--c }' | cevs-solve -T sets
a	b	c
c	d	e

# Five vertices that lack one edge to be a clique:
$ echo 'graph { a,b,c -- d,e; a--b--c--a }' | cevs-solve -T steps
add	d	e

# Weights, as the third column of an edge list:
$ printf 'a b 2\nb c 0.25\nc d 2\n' | cevs-solve --weights -T steps
delete	b	c

# A picture, with Graphviz:
$ echo 'graph { a--b--c--a; c--d--e--c }' | cevs-solve | neato -Tsvg > clusters.svg`,
}
