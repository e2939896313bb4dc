package reduce

// edgesPerGain ends SoleCliques after a pass that closes fewer than one edge in so many.
const edgesPerGain = 64
