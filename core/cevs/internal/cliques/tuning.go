package cliques

const (
	// firstDeadEndLimit is the number of dead ends after which the first search restarts.
	firstDeadEndLimit = 100
	// explainDeadEndLimit is the number of dead ends after which a condition counts as needed.
	explainDeadEndLimit = 1000
	// fewestSuspects is the size of the first set of vertices that is tried by itself; each next is half as large again.
	fewestSuspects = 4
	// chargeInterval is the number of steps after which a long scan reports to the meter.
	chargeInterval = 1 << 16
)
