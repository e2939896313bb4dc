package spell

// Bar is the field that divides a split's line in a list of steps. There a vertex
// of that name is spelt QuotedBar, which [Field] makes of no name.
const Bar, QuotedBar = `|`, `"|"`
