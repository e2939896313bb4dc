package write

const (
	// flushBytes is the size from which gathered text is written.
	flushBytes = 1 << 16
	// partSize is the number of DOT statements past which a part ends.
	partSize = 2048
	// bytesPerEdge is the room set aside for the head and the attributes of an edge in DOT.
	bytesPerEdge = 56
	// partsPerCore is the number of parts that may be encoded ahead of their writing, for each core.
	partsPerCore = 4
	// longestBareID is the length from which a DOT string is quoted, so that it can be folded.
	longestBareID = 1000
)
