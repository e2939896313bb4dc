package piece

const (
	// stepsPerStretch is how many steps the relaxation takes between two looks at its progress.
	stepsPerStretch = 4
	// stallFraction is the share of the gap that a stretch must close to count as progress.
	stallFraction = 0.06
	// nearFraction is the share of the gap within which bound and objective count as near.
	nearFraction = 0.1
	// settledDistance is the distance between them within which the relaxation may have settled.
	settledDistance = 0.5
	// lookAheadStretches is how many more stretches like the last must fail to gain a unit.
	lookAheadStretches = 3.0
	// roundingSlack is how far past a whole number an estimate may be and not promise the next.
	roundingSlack = 0.02

	// firstPairs is the most pairs, summed over cliques, that the first exact search takes on.
	firstPairs = 500_000
	// mostPairs is that limit once nothing else is left to try.
	mostPairs = 4_000_000
	// mostMembers is the most members of maximal cliques that an exact search takes on.
	mostMembers = 20_000
	// membersPerEdge is the most members for each open edge at which that search comes early.
	membersPerEdge = 1.5

	// labelRound is the round in which a near-clique gets the search over labels.
	labelRound = 6
	// mostLabelled is the most vertices of a near-clique.
	mostLabelled = 32
	// labelDensity is the least share of its pairs that are open edges.
	labelDensity = 0.7

	// firstPace is the fraction of the cliques that the first dive fixes in each round.
	firstPace = 0.2
	// paceDecay scales the pace from one dive to the next.
	paceDecay = 0.6
	// slowestPace is where that ends.
	slowestPace = 0.01
	// rivalTime is how long the search from a dive's cover runs, in multiples of the dive's time.
	rivalTime = 0.5
	// incumbentTime is how long the old search then runs if it is still ahead, likewise.
	incumbentTime = 3.0
)
