package model

// stepsPerMember limits the listing of maximal cliques, for each member that there is room for.
const stepsPerMember = 10_000
