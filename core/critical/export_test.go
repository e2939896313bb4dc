package critical

// Reducible lets the tests hold the plain test to the definition at any degree.
func (p Partition) Reducible(class int32) bool { return p.reducible(class) }
