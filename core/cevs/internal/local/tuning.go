package local

// Temperatures and other amounts here are in mean edge weights.
const (
	// hot and cold are the temperatures between which clusters form.
	hot, cold = 0.3, 0.12
	// hotWithoutSplits and coldWithoutSplits are higher, as a vertex must then leave a cluster to join one.
	hotWithoutSplits, coldWithoutSplits = 2, 0.3
	// hotPerMember is added to hot where members cost as much as an edge, since the clusters are then larger.
	hotPerMember = 0.6
	// mild is the temperature of a trial, which should tidy up and melt nothing.
	mild = 0.1
	// frozen is the temperature at which only ties are left to chance.
	frozen = 0.01
	// memberRamp is the share of an annealing over which the cost of a member is brought in.
	memberRamp = 0.5

	// pairRebate, times the temperature, is taken off the price of a cluster of two, from which all others grow.
	pairRebate = 0.5
	// reach, times the temperature, is how far behind the best an option can be and still be drawn.
	reach = 6
	// leastShare is the part of its price that a cluster must gain to be weighed at all.
	leastShare = 0.5
	// firm is the profit from a cluster beyond which a vertex reconsiders it ever more seldom.
	firm = 2
	// loosePerPair is the number of loose neighbours that earn one attempt to start a cluster.
	loosePerPair = 4
	// A neighbour is left out of the tallies past the degree hubDegree, plus hubRatio times that of the vertex.
	hubDegree, hubRatio = 1024, 16
	// cachedClusters is the number past which their tallies leave the cache, and a step counts for more.
	cachedClusters = 1 << 13

	// firstSweeps is the length of the first annealing, and growth the ratio of each to the last.
	firstSweeps, growth = 6, 2.5
	// shortPolish and longPolish are the time for trials, relative to an annealing that gained and one that did not.
	shortPolish, longPolish = 0.3, 3
	// polishPasses is how often one polish shares out its time anew.
	polishPasses = 8
	// yieldMemory is the number of passes over which a trial's yield is averaged.
	yieldMemory = 3
	// trialSweeps is the length of the annealing that ends a trial.
	trialSweeps = 2
	// cheapAddition is the cost of an addition below which an annealing ends with up to mergeRounds of merging.
	cheapAddition, mergeRounds = 0.45, 5
	// mostRebuilt limits the clusters of one vertex that a trial removes.
	mostRebuilt = 8
	// lastShare is the part of the time left that a last annealing takes; the rest is for finishing it.
	lastShare = 0.94
	// stepsAfterLast is the length of each polish that follows it.
	stepsAfterLast = 1 << 24
)
