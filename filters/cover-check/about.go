package main

import "example.com/cleave/filters/internal/cli"

var about = cli.About{
	Name:    "cover-check",
	Summary: "check a result from the definitions alone, and work out its cost",
	Details: `
Reads results in dot, graphml or json, or graphs with --sets or --steps from any
program. Exits 0 if all are valid, and 1 after naming the first faults.
With --truth it also scores the sets against known groups.`,
	Examples: `
# A solver's result:
$ echo 'graph { a--b--c--a; c--d }' | scc-solve | cover-check
<stdin>: valid scc solution: cost 5, 2 sets, 1 split
<stdin>: not checked: the lower bound 5, on which "optimal" rests

# Another program's clusters, which are no clique cover but have a cost in cevs:
$ echo 'graph { a--b--c--a; c--d }' > g.gv; echo 'a b c d' > clusters.txt
$ cover-check --sets clusters.txt g.gv || echo failed
g.gv: INVALID scc solution
g.gv: set 1 is not a clique: "a" and "d" are not adjacent
g.gv: set 1 is not a clique: "b" and "d" are not adjacent
failed
$ cover-check -p cevs --sets clusters.txt g.gv
g.gv: valid cevs solution: cost 2, 1 set, 2 additions, 0 deletions, 0 splits
g.gv: cuts no critical clique`,
}
