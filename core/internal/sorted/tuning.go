package sorted

// searchRatio is how many times longer one list must be for binary searches in it to beat a merge.
const searchRatio = 16
