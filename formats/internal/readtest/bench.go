package readtest

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"example.com/cleave/formats/read"
)

// Edges returns m random edges on m/6 vertices, each spelt by a format that
// takes two numbers, between a head and a tail.
func Edges(m int, head, format, tail string) []byte {
	random, text := rand.New(rand.NewPCG(1, 1)), []byte(head)
	for range m {
		text = fmt.Appendf(text, format, 1+random.IntN(m/6), 1+random.IntN(m/6))
	}
	return append(text, tail...)
}

// Bench times the reading of every graph in a text.
func Bench(b *testing.B, text []byte) {
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		reader := read.NewReader(bytes.NewReader(text), read.Options{})
		for _, err := reader.Next(); err != io.EOF; _, err = reader.Next() {
			if err != nil {
				b.Fatal(err)
			}
		}
	}
}
