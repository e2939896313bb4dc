package local

const hubDegree, hubRatio = 64, 16

var (
	PairRebate                                   float32 = 0.5
	SplitRebate                                  float32 = 0
	LeastShare                                   float32 = 0.5
	Ramp                                         float32 = 0.5
	Reach                                        float32 = 6
	Firm                                         float32 = 2
	LoosePerPair                                         = 4
	Hot, Cold, Mild, HotPerMember                float32 = 0.3, 0.12, 0.1, 0.6
	Growth, ShortPolish, LongPolish, TrialSweeps float32 = 2.5, 0.5, 3, 2
)

const frozen = 0.01
const FirstSweeps, polishPasses, yieldMemory, trialSweeps = 6, 8, 3, 3
const mostRebuilt = 8
