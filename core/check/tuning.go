package check

const (
	maxFaults  = 5  // the faults that a Checker describes
	fewMembers = 64 // sets with no more members in all are counted again sooner than looked up
)
