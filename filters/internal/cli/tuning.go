package cli

import "time"

const (
	// defaultTimeLimit is the default of -t.
	defaultTimeLimit = 10 * time.Second
	// progressDelay keeps the live line away from searches that are soon over.
	progressDelay = 400 * time.Millisecond
	// progressPeriod is the time between two drawings of the live line.
	progressPeriod = 100 * time.Millisecond
	// repeatWindow is the time in which a repeated signal is the same one: timeout(1) signals the process and its group.
	repeatWindow = 200 * time.Millisecond
	// deliveryWait is the longest that the process waits to die by its own signal.
	deliveryWait = time.Second
	// outputBuffer is the number of bytes written at a time, which is what a pipe holds on Linux.
	outputBuffer = 1 << 16
	// maxLinks is the longest chain of symbolic links that is followed, as on Linux.
	maxLinks = 40
	// shownPieces is how many open pieces -v describes one by one.
	shownPieces = 5
	// maxTypos is the largest edit distance at which a flag is suggested for an unknown one.
	maxTypos = 2
)
