package certificate

const (
	// longestLine is the most bytes of a line.
	longestLine = 1 << 28
	// mostTerms limits the terms in all the rows that a search for a cover holds at one time.
	mostTerms = 1 << 27
	// mostPartitionPairs limits the pairs in all the partition inequalities of one sum.
	mostPartitionPairs = 1 << 24
	// mostWitnesses limits the witnesses of a valency that have a neighbour among the others.
	mostWitnesses = 4096
	// tickPeriod is how many calls of tick pass between two looks at the context.
	tickPeriod = 1 << 8
)
