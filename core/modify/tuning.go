package modify

// pullLimit is the most sets that are pulled off a vertex one at a time.
const pullLimit = 8
