package result

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
)

// The keys of the annotations on a vertex that stands for others.
const (
	KeyMembers     = "members"      // their names
	KeyMemberCount = "member_count" // their number
	KeyReducible   = "reducible"    // whether the neighbours of a critical clique are a clique
)

// Members returns the attributes that list and count some vertices of doc. The
// list is a JSON array if asked, and otherwise names with spaces between them,
// quoted where an edge list would quote them.
func Members(doc *formats.Document, members []int32, array bool) formats.Attrs {
	names := make([]string, len(members))
	for i, v := range members {
		names[i] = doc.Names.At(v)
	}
	return listMembers(names, array)
}

// listMembers may change names.
func listMembers(names []string, array bool) formats.Attrs {
	list := formats.Attr{Key: KeyMembers}
	if array {
		var text strings.Builder
		encoder := json.NewEncoder(&text)
		encoder.SetEscapeHTML(false)
		_ = encoder.Encode(names) // strings can always be encoded
		list.Value, list.Kind = strings.TrimSuffix(text.String(), "\n"), formats.JSON
	} else {
		for i, name := range names {
			names[i] = spell.Word(name)
		}
		list.Value = strings.Join(names, " ")
	}
	return formats.Attrs{list, {Key: KeyMemberCount, Value: strconv.Itoa(len(names)), Kind: formats.Int}}
}

// MembersLabel returns a Graphviz label for a vertex that stands for some vertices
// of doc. It shows the labels or names of the first few.
func MembersLabel(doc *formats.Document, members []int32) formats.Attr {
	const most = 4
	shown, rest := members, ""
	if len(members) > most {
		shown, rest = members[:most-1], `\nand `+strconv.Itoa(len(members)-most+1)+" more"
	}
	texts := make([]string, len(shown))
	for i, v := range shown {
		texts[i], _ = spell.DOTLabel(doc.Names.At(v))
		own, ok := doc.VertexAttrs.At(int(v)).Get("label")
		if ok && own.Kind != formats.HTML && !strings.Contains(own.Value, `\`) {
			texts[i] = own.Value
		}
	}
	return formats.Attr{Key: "label", Value: strings.Join(texts, ", ") + rest}
}

// MemberNames returns the names that [Members] listed, in either of its forms.
func MemberNames(attrs formats.Attrs) (names []string, err error) {
	attr, _ := attrs.Get(KeyMembers)
	if strings.HasPrefix(attr.Value, `["`) {
		err = json.Unmarshal([]byte(attr.Value), &names)
	} else {
		words := csv.NewReader(strings.NewReader(attr.Value))
		words.Comma = ' '
		names, err = words.Read()
		for i, word := range names {
			names[i] = spell.Decode(word)
		}
	}
	if err != nil {
		return nil, fmt.Errorf("the attribute members is %q; it must list names, with spaces between them", attr.Value)
	}
	return names, nil
}
