package grid

const (
	// wideHeader is the fewest unknown words that make a header after a blank line.
	wideHeader = 5
	// tallestHeader is the most lines that a printed header may take.
	tallestHeader = 3
)
