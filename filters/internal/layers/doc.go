// Package layers keeps the module in shape. It has no code but its tests: imports
// run from filters to formats to core, core does no input or output, and every
// library package has a doc comment and a runnable example.
package layers
