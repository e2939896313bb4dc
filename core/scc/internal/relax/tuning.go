package relax

const (
	// stiffness is that of the program's rows, in typical edge prices.
	stiffness = 0.25
	overshoot = 1.4
	damping   = 0.5
	// sweepsPerStep is how many sweeps over the pool come before each pricing.
	sweepsPerStep = 10
	// Up to mostSweeps are made while they cost less than this share of a pricing.
	mostSweeps = 100
	sweepShare = 0.7
	// poolSlack is the reduced cost, in typical prices, past which an unused
	// clique leaves the pool.
	poolSlack = 1.0
	// firstEffort limits the steps of pricing at one root, until the bound stalls.
	firstEffort = 400_000

	// Between two fixings a dive takes a step with this effort, and more sweeps.
	diveEffort = 30_000
	diveSweeps = 20
	// It fixes at once every clique whose value is above certain.
	certain = 0.95
)
