// Package man holds the manual. It has no code but its tests, which run the
// examples and keep the generated files fresh.
//
// A page is NAME.SECTION.md. "go generate ./man" fills in a tool's options between
// the comments "begin options" and "end options", and makes the roff pages and the
// shells' completions.
//
// Examples are the blocks fenced as "console" here and in the README, and the end
// of each tool's --help. A command begins with "$ ", goes on while its lines end
// in "|" or "\", and is followed by all that it prints; "..." there stands for any
// text. The commands of a page run in order in one new folder, which holds the
// files of examples/ both at its top and under man/examples. Blocks fenced as
// anything else are not run.
package man

//go:generate go test -run Generated -update
