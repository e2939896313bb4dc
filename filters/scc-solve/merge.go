package main

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// fingerprint identifies a problem on a graph. The order of the vertices counts,
// since the shares depend on it.
func fingerprint(doc *formats.Document, problem result.Problem) string {
	hash := sha256.New()
	buf := []byte(problem)
	for v := range int32(doc.Graph.Order()) {
		name := doc.Names.At(v)
		above, _ := doc.Graph.Above(v)
		buf = binary.AppendUvarint(buf, uint64(len(name)))
		buf = append(buf, name...)
		buf = binary.AppendUvarint(buf, uint64(len(above)))
		for _, w := range above {
			buf = binary.AppendUvarint(buf, uint64(w))
		}
		hash.Write(buf)
		buf = buf[:0]
	}
	return fmt.Sprintf("%s-%x", problem, hash.Sum(nil)[:12])
}

// merge joins the shares of all the shards of a graph into one cover.
func merge(jobs []*frame.Job, budget *frame.Budget) (*formats.Document, error) {
	shards, err := readShards(jobs)
	if err != nil {
		return nil, err
	}
	doc := jobs[0].Doc
	problem := shards[0].Problem
	var found search.Result
	for _, r := range shards {
		found.Sets = append(found.Sets, r.Sets[:r.Shard.Sets]...)
		found.Bound += r.Shard.Bound
	}
	found.Sets.Sort()
	found.Cost = costOf(doc, problem, found.Sets)
	if len(frame.Check(doc, problem, found.Sets).Faults) > 0 || found.Bound > found.Cost {
		return nil, errors.New("the shards do not fit together; solve them all again, with one version of scc-solve")
	}
	k, err := mergedBudget(jobs, problem, budget)
	if err != nil {
		return nil, err
	}
	if !found.Optimal() {
		jobs[0].Warnf("the shards together have cost %d, lower bound %d, not proven optimal", found.Cost, found.Bound)
	}
	return solved(doc, problem, found, k).On(doc), nil
}

// mergedBudget returns the budget of -k, else the one that the shards carry.
func mergedBudget(jobs []*frame.Job, problem result.Problem, budget *frame.Budget) (*int, error) {
	var agreed *int
	for _, job := range jobs {
		k, err := budget.For(job.Doc, problem)
		switch {
		case err != nil:
			return nil, fmt.Errorf("%s: %w", job.Place, err)
		case k == nil:
		case agreed != nil && *k != *agreed:
			return nil, fmt.Errorf("%s: this shard has the budget %d, but an earlier one has %d; give -k", job.Place, *k, *agreed)
		default:
			agreed = k
		}
	}
	return agreed, nil
}

func costOf(doc *formats.Document, problem result.Problem, sets cover.Family) int {
	size := sets.Weight()
	return problem.CliqueCost(len(sets), size, size-doc.Graph.NonIsolated())
}

// intact reports whether the attributes of a shard fit its graph and its sets.
func intact(doc *formats.Document, r result.Result) bool {
	s := r.Shard
	inRange := 1 <= s.Number && s.Number <= s.Count && 0 <= s.Sets && s.Sets <= len(r.Sets)
	return inRange && s.Fingerprint == fingerprint(doc, r.Problem)
}

// readShards returns the results of the shards in order, if there is one of each.
func readShards(jobs []*frame.Job) ([]result.Result, error) {
	if len(jobs) == 0 {
		return nil, errors.New("there are no shards to merge")
	}
	var first *result.Shard
	results := map[int]result.Result{}
	places := map[int]string{}
	for _, job := range jobs {
		r, err := result.Read(job.Doc)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", job.Place, err)
		}
		s := r.Shard
		if first == nil {
			first = s
		}
		switch {
		case s == nil:
			err = errors.New("this is not a shard; merge only what scc-solve --shard wrote")
		case !intact(job.Doc, r):
			err = errors.New("this shard has changed since it was written; solve it again")
		case s.Fingerprint != first.Fingerprint:
			err = fmt.Errorf("this is a shard of another graph or problem than %s; leave it out", jobs[0].Place)
		case s.Count != first.Count:
			err = fmt.Errorf("this is one of %d shards, but %s is one of %d; solve all with the same N",
				s.Count, jobs[0].Place, first.Count)
		case places[s.Number] != "":
			err = fmt.Errorf("shard %d/%d is in %s already; give each once", s.Number, s.Count, places[s.Number])
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", job.Place, err)
		}
		results[s.Number] = r
		places[s.Number] = job.Place
	}
	var ordered []result.Result
	for number := 1; number <= first.Count; number++ {
		r, ok := results[number]
		if !ok {
			return nil, fmt.Errorf("shard %d/%d is missing (%d of %d are here); run scc-solve --shard %[1]d/%[2]d",
				number, first.Count, len(results), first.Count)
		}
		ordered = append(ordered, r)
	}
	return ordered, nil
}
