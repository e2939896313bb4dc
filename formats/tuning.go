package formats

// recentLists is the number of attribute lists whose revisions [Table.Revise] remembers.
const recentLists = 4096
