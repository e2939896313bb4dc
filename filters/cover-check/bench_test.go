package main

import (
	"bytes"
	"math/rand/v2"
	"strconv"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// teams returns a result with about so many edges, which are those of random cliques.
func teams(edges int, problem result.Problem) *formats.Document {
	r := rand.New(rand.NewPCG(1, 1))
	doc := &formats.Document{}
	var sets cover.Family
	var pairs []graph.Edge
	for len(pairs) < edges {
		older := int32(doc.Names.Len())
		var set []int32
		for i := range int32(2 + r.IntN(5)) {
			var v int32
			if stripe := older / 4; i < 4 && i > 0 && stripe > 0 {
				v = i*stripe - 1 - r.Int32N(stripe)
			} else {
				v = doc.Names.Append(strconv.Itoa(doc.Names.Len()))
			}
			for _, u := range set {
				pairs = append(pairs, graph.Edge{U: u, V: v})
			}
			set = append(set, v)
		}
		sets = append(sets, set)
	}
	doc.Graph = graph.New(doc.Names.Len(), pairs)
	return result.Result{Problem: problem, Sets: sets}.On(doc)
}

// BenchmarkCheck times the reading of a result of a million edges beside its check.
func BenchmarkCheck(b *testing.B) {
	for _, format := range []write.Format{write.DOT, write.JSON} {
		var text bytes.Buffer
		if err := write.Document(&text, teams(1_000_000, result.CEVS), write.Options{Format: format}); err != nil {
			b.Fatal(err)
		}
		load := func(b *testing.B) *formats.Document {
			doc, err := read.NewReader(bytes.NewReader(text.Bytes()), read.Options{}).Next()
			if err != nil {
				b.Fatal(err)
			}
			write.Unstyle(doc)
			return doc
		}
		b.Run(string(format)+"/read", func(b *testing.B) {
			for b.Loop() {
				load(b)
			}
		})
		b.Run(string(format)+"/check", func(b *testing.B) {
			doc := load(b)
			for b.Loop() {
				claimed, _ := result.Read(doc)
				v := judge(doc, question{problem: result.CEVS}, claimed.Sets)
				v.compareMarks(doc)
				v.Cut()
				if v.Faults != nil {
					b.Fatal(v.Faults)
				}
			}
		})
	}
}
