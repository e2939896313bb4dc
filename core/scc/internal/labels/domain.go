package labels

// A pattern stands for the label sets that hold some labels and none of some others.
type pattern struct{ held, barred set }

// A domain is the sets of one size that suit a waiting vertex, given the labelled
// ones. They are those of the patterns from begin to end, which share no set.
// Smaller sets have been ruled out.
type domain struct{ size, begin, end int32 }

// restrict returns what is left of the domain of u now that v is labelled.
func (s *Search) restrict(d domain, u, v int) domain {
	labels := s.labels[v]
	begin := int32(len(s.patterns))
	switch {
	case s.apart[u]>>v&1 != 0:
		for _, p := range s.patterns[d.begin:d.end] {
			if p.held&labels == 0 {
				s.patterns = append(s.patterns, pattern{p.held, p.barred | labels})
			}
		}
	case s.open[u]>>v&1 != 0:
		for _, p := range s.patterns[d.begin:d.end] {
			if p.held&labels != 0 {
				s.patterns = append(s.patterns, p)
			} else if size(p.held) < int(d.size) {
				s.appendSharing(p, labels)
			}
		}
	default:
		return d
	}
	return domain{d.size, begin, int32(len(s.patterns))}
}

// appendSharing divides the sets of p that have one of the labels by the first that they have.
func (s *Search) appendSharing(p pattern, labels set) {
	for rest := labels &^ p.barred; rest != 0; rest &= rest - 1 {
		label := rest & -rest
		s.patterns = append(s.patterns, pattern{p.held | label, p.barred})
		p.barred |= label
	}
}

// enlarge moves u on to the next size at which it has a set, or until the cost
// passes the limit.
func (s *Search) enlarge(n *node, u int) {
	var barred set
	for rest := s.apart[u] &^ n.waiting; rest != 0; rest &= rest - 1 {
		barred |= s.labels[first(rest)]
	}
	d := &n.domains[u]
	d.begin = int32(len(s.patterns))
	d.end = d.begin
	for d.begin == d.end {
		d.size++
		n.cost += int(s.in.Weight[u])
		if n.cost > s.limit {
			return
		}
		s.meter.Spend(s.appendHitting(pattern{barred: barred}, s.open[u]&^n.waiting, int(d.size)))
		d.end = int32(len(s.patterns))
	}
}

// appendHitting appends the patterns that add at most room labels to p and share
// one with each of the neighbours. It returns the work done.
func (s *Search) appendHitting(p pattern, neighbors set, room int) (steps int) {
	var fewest set
	count := 65
	common := ^p.barred
	for rest := neighbors; rest != 0; rest &= rest - 1 {
		labels := s.labels[first(rest)] &^ p.barred
		if labels&p.held != 0 {
			neighbors &^= rest & -rest
			continue
		}
		common &= labels
		if size(labels) < count {
			fewest = labels
			count = size(labels)
		}
		steps += 3
	}
	switch {
	case neighbors == 0:
		s.patterns = append(s.patterns, p)
	case room == 1:
		s.appendSharing(p, common)
	default:
		for ; fewest != 0; fewest &= fewest - 1 {
			label := fewest & -fewest
			steps += s.appendHitting(pattern{p.held | label, p.barred}, neighbors, room-1)
			p.barred |= label
		}
	}
	return steps + 15
}
