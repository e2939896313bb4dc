package main

import "example.com/cleave/filters/internal/cli"

var about = cli.About{
	Name:    "cevs-reduce",
	Summary: "run the reductions from ncc to scc to cvs to cevs",
	Details: `
Writes an instance with the same answer, and its problem and k, for a solver.
  ncc to scc   adds 2m+1 vertices that are adjacent to all the old ones
  scc to cvs   keeps the graph and lowers the budget
  cvs to cevs  makes each vertex a clique of k+1 copies (the default)`,
	Examples: `
# Is one split enough for a path? The same question for cevs:
$ echo 'graph { a--b--c }' > g.gv
$ cevs-reduce -k 1 -T summary g.gv | cut -f 2-4
n	m	problem
6	11	cevs

# Solve that, and lift the solution:
$ cevs-reduce -k 1 g.gv | cevs-solve -q | cevs-reduce -q --lift g.gv -T sets
a	b
b	c

# Does one clique cover its vertices? Ask it of a solver for scc:
$ cevs-reduce --source ncc --target scc -k 1 g.gv | scc-solve -q >/dev/null || echo no
no`,
}
