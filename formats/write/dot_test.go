package write

import (
	"errors"
	"testing"
)

func TestOtherLayoutOfGonumsIsAnError(t *testing.T) {
	const reworded = "strict graph {\n" + indent + "// Nodes.\n" + indent + "a;\n\n" + indent + "// Edges.\n" + indent +
		"a -- a;\n}"
	for _, c := range []struct {
		part dotPart
		text string
	}{
		{dotPart{continues: true}, reworded},
		{dotPart{edges: true}, reworded},
		{dotPart{edges: true, continues: true}, reworded},
		{dotPart{}, reworded + "\n"},
	} {
		if text, err := c.part.cut([]byte(c.text)); !errors.Is(err, errGonumChanged) {
			t.Errorf("%q is cut to %q, with the error %v", c.text, text, err)
		}
	}
}
