// Package manual keeps the manual true. It has no code but its tests, which run
// the examples and write the generated files, or fail if those are stale.
//
// A page is man/NAME.SECTION.md, and begins with the heading "# NAME(SECTION)".
// "go generate ./..." fills in the options between the comments "begin options"
// and "end options": a tool's own in its page, and the shared ones in cleave(7).
// It also makes the roff pages in man1, man5 and man7 and the shells' completions.
// The roff has no pictures, and only the text of a link
// to another file. man/pictures/draw makes the pictures.
//
// Examples are the blocks fenced as "console" in the pages and the README, and the
// end of each tool's --help. A command begins with "$ ", goes on while its lines
// end in "|", "\" or "&&" or a here-document is open, and is followed by all that it
// prints on both streams; "..." there stands for any text. Each command has a
// shell of its own. Those of a page run in order in one new folder, which holds
// the files of examples/ both at its top and under man/examples. Blocks fenced as
// anything else are not run.
package manual

//go:generate go test -run Generated -update
