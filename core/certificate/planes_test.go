package certificate

import (
	"math/rand/v2"
	"slices"
	"testing"
)

const variables = 5

// violates reports whether a row fails for some values, which are the bits of a number.
func violates(values int) func(row) bool {
	return func(r row) bool {
		var sum int64
		for _, t := range r.terms {
			sum += t.factor * int64(values>>t.variable&1)
		}
		return sum < r.least
	}
}

// randomRow also returns the terms as a step gives them.
func randomRow(random *rand.Rand) (r row, fields []int64) {
	r.least = random.Int64N(5) - 2
	for _, j := range random.Perm(variables)[:1+random.IntN(variables)] {
		factor := random.Int64N(7) - 3
		r.terms = append(r.terms, term{int32(j), factor})
		fields = append(fields, int64(j), factor)
	}
	return r, fields
}

// follows reports whether each solution of the premises satisfies all that s holds to be true.
func follows(s *planes, premises []row) bool {
	for values := range 1 << variables {
		if slices.ContainsFunc(premises, violates(values)) {
			continue
		}
		for j, value := range s.value {
			if value != free && int(value) != values>>j&1 {
				return false
			}
		}
		if s.contradiction || slices.ContainsFunc(s.rows, violates(values)) {
			return false
		}
	}
	return true
}

func TestRowsAndValuesFollowFromThePremises(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	refuted := 0
	for range 600 {
		first, _ := randomRow(random)
		second, _ := randomRow(random)
		premises := []row{first, second}
		s := newPlanes(&parser{}, variables, slices.Clone(premises))
		var steps string
		for range 30 {
			var pairs []int
			for range 1 + random.IntN(3) {
				pairs = append(pairs, random.IntN(len(s.rows)+2)-2, random.IntN(4))
			}
			step := line("sum", pairs)
			switch choice := random.IntN(4); {
			case s.contradiction && len(s.scopes) > 0:
				step = line("refuted")
				premises = premises[:len(premises)-1]
				refuted++
			case choice == 0:
				assumed, fields := randomRow(random)
				step = line("assume", assumed.least, fields)
				premises = append(premises, assumed)
			case choice == 1:
				step = line("cut", 1+random.IntN(3), pairs)
			}
			steps += step
			if err := attempt(s.parser, step, s.step); err != nil || !follows(s, premises) {
				t.Fatalf("from %v and %v, these steps go wrong (%v):\n%s", first, second, err, steps)
			}
		}
	}
	if refuted < 500 {
		t.Errorf("only %d assumptions were refuted", refuted)
	}
}
