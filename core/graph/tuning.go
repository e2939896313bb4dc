package graph

// tableShare says that a subgraph with more than one in so many vertices is renumbered by a table, not by searches.
const tableShare = 16
