package frame

import "time"

const (
	// smallEdges is the most edges of a graph that is too small to keep several cores busy.
	smallEdges = 150
	// smallVertices is the most vertices of such a graph.
	smallVertices = 300
	// queuedPerCore is how many small graphs may wait for each core, so that one slow graph idles no other.
	queuedPerCore = 8
	// endWait is how long a stopped run waits to learn whether its input had more graphs.
	endWait = 200 * time.Millisecond
)
