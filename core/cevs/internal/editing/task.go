package editing

import "slices"

// A task is an open node of the tree: a parent, which its two children share
// and never change, and the decisions that lead on from it.
type task struct {
	parent *node
	made   decisions
	path   *branch // nil at the root
	depth  int
	bound  int64   // on its partitions that are cheaper than the best known
	value  float64 // of the parent's relaxation, which orders the tasks
}

// A branch is a decision on two vertices of the root, and those before it.
type branch struct {
	ends   pair
	merge  bool
	before *branch
}

// child returns the task that merges or forbids a pair of d, the node that t has led to.
func (t *task) child(d *node, ends pair, merge bool, value float64) task {
	atRoot := pair{int32(slices.Index(d.place, ends.u)), int32(slices.Index(d.place, ends.v))}
	next := task{parent: d, path: &branch{atRoot, merge, t.path}, depth: t.depth + 1, bound: t.bound, value: value}
	next.made.add(ends, merge)
	return next
}

// size returns about how many bytes the task holds, if it has half of its parent.
func (t *task) size() int { return t.parent.size()/2 + taskOverhead }

// evict lets go of the parent: the task will start from the root, and repeat its
// branches. Without the reductions on the way it holds more partitions, but still
// all that it held, and those are the ones that the search owes an answer for.
func (t *task) evict(root *node) {
	if t.parent == root {
		return
	}
	t.parent = root
	t.made = decisions{}
	for b := t.path; b != nil; b = b.before {
		t.made.add(b.ends, b.merge)
	}
}
