package critical

// smallDegree is the degree up to which testing a class by itself is as fast as sharing the tests.
const smallDegree = 32
