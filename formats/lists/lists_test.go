package lists_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
)

func lines(t *testing.T, text string) []lists.Line {
	blocks, err := lists.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return blocks[0]
}

func TestSets(t *testing.T) {
	names := formats.NamesOf("Zoë Lee", "1", "2", "#3", "a,b")
	for text, want := range map[string]string{
		"Zoë Lee\t1\n1 2\n":                                           "[[0 1] [1 2]]",
		"\ufeffZoe\u0308 Lee;1;\r\n;;\r\n2\r\n":                       "[[0 1] [2]]",
		"# found in 2 s\n#3 1\n\"a,b\",2\n":                           "[[3 1] [4 2]]",
		"{'Zoë Lee', 1}\n(2,)\n":                                      "[[0 1] [2]]",
		"[[\"Zoë Lee\", 1],\n [2]]":                                   "[[0 1] [2]]",
		"graph\tvertex\tset\ng\t1\t7\ng\t2\t7\n":                      "[[1 2]]",
		"# Gephi\nId,Label,modularity_class\n1,x,0\n":                 "[[1]]",
		"\"cluster\";\"node\"\n\"b\";\"1\"\n;\na;2\n":                 "[[1] [2]]",
		"node community\n1 0\n2 1\n1 1\n":                             "[[1] [2 1]]",
		"1|2\nZoë Lee|1\n":                                            "[[1 2] [0 1]]",
		"Modules, run 2\n,gene,color\n0,Zoë Lee,red\n1,\"a,b\",red\n": "[[0 4]]",
		"\"\",\"x\"\n\"1\",2\n\"2\",2\n":                              "[[1 2]]",
		"\"cluster\"\n\"1\" 1\n\"2\" 2\n":                             "[[1] [2]]",
		"id,protein,cluster_id\n7,1.0,5.0\n8,2.0,5\n":                 "[[1 2]]",
		"x y\n1 2\n2 1\n":                                             `line 1: the graph has no vertex "x"`,
		"1 2\nAnn Lee\tBo Li\n":                                       `line 2: the graph has no vertex "Ann Lee"`,
		"node,cluster\n1,\n":                                          "line 2: this row lacks its vertex or its set",
		"node,cluster\n1,NA\n":                                        "line 2: the set is NA",
		"graph\tvertex\tset\ng\t1\t1\nother\t2\t1\n":                  "line 3: this row is of another graph",
	} {
		sets, err := lists.Sets(lines(t, text), &names)
		got := fmt.Sprint(sets)
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestSteps(t *testing.T) {
	steps, err := lists.Steps(lines(t, "# two steps\nADD a b\nsplit\t a b \tc\t|\t\"|\"\t|\td\te\n"))
	if got, want := fmt.Sprint(steps), "[{2 add a b [] []} {3 split a b c [|] [d e]}]"; err != nil || got != want {
		t.Errorf("steps %s (%v), want %s", got, err, want)
	}
	for _, text := range []string{"add a", "split a b | c", "split a | b | c", "join a b"} {
		if _, err := lists.Steps(lines(t, text)); err == nil {
			t.Errorf("%q was taken for a step", text)
		}
	}
}
