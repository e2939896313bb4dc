package parallel

// Grain is the length of the ranges that Ranges hands out.
const Grain = 4096
