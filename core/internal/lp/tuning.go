package lp

const (
	// leastCurvature keeps the step along a column without rows finite.
	leastCurvature = 1e-9
	// restPerStiffness is the sweeps that a column at 0 sits out for each stiffness in its reduced cost.
	restPerStiffness = 4
	// longestRest is the most sweeps that a column sits out.
	longestRest = 8
)
