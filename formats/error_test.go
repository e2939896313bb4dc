package formats_test

import (
	"fmt"

	"example.com/cleave/formats"
)

func ExampleError_Reword() {
	err := formats.Errorf(3, "no ends; use %v", formats.Setting{Option: "Ends", Value: "a,b"})
	err = err.With(" or %v", formats.Setting{Option: "Sheet"})
	fmt.Println(err)
	fmt.Println(err.Reword(func(s formats.Setting) string { return "<" + s.Option + s.Value + ">" }))
	// Output:
	// line 3: no ends; use Options.Ends="a,b" or Options.Sheet
	// no ends; use <Endsa,b> or <Sheet>
}
