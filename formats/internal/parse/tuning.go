package parse

const (
	// firstBuffer is the size of an input's buffer at first, which is cheap for a small graph.
	firstBuffer = 4 << 10
	// ampleBuffer is the size past which it grows only for a long line or value.
	ampleBuffer = 128 << 10

	// blockLen is the number of edges in a block. A long list is not copied as it grows.
	blockLen = 1 << 16

	// memoEntries is the number of results that a memo holds before it starts afresh.
	memoEntries = 4096
	// memoKeyBytes is the length from which a text is unlikely to come again.
	memoKeyBytes = 512

	// scannedAttrs is the length up to which a list is searched for a key without an index.
	scannedAttrs = 16

	// freeCopies is the number of attributes that defaults may expand to in any input.
	freeCopies = 5_000_000
	// copiesPerByte is the number of further ones that each byte of input allows.
	copiesPerByte = 2

	// freeDirectNames is the number below which any numeric name indexes an array.
	freeDirectNames = 1 << 22
	// directNamesPerVertex is how far beyond that the array may grow with the graph.
	directNamesPerVertex = 16
)
