package frame

import "time"

const (
	// smallEdges and smallVertices bound the graphs that are too small to keep several cores busy.
	smallEdges, smallVertices = 150, 300
	// queuedPerCore is how many small graphs may wait for each core, so that one slow graph idles no other.
	queuedPerCore = 8
	// endWait is how long a stopped run waits to learn whether its input had more graphs.
	endWait = 200 * time.Millisecond
)
