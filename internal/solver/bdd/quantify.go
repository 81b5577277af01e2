package bdd

// Levels is a set of variables of one store.
type Levels struct {
	has  []bool // up to the last one
	code int32
}

func (s *Store) newCode() int32 {
	s.operations++
	return s.operations - 1
}

// Levels returns the set of some variables.
func (s *Store) Levels(levels ...int) Levels {
	set := Levels{code: s.newCode()}
	for _, level := range levels {
		for len(set.has) <= level {
			set.has = append(set.has, false)
		}
		set.has[level] = true
	}
	return set
}

// Exists returns where some values of a set of variables make both a and b true. It never makes their whole conjunction.
func (s *Store) Exists(bound *Levels, a, b Diagram) Diagram {
	a, b = min(a, b), max(a, b)
	level := min(s.level(a), s.level(b))
	if a == False || a == b.Not() || int(level) >= len(bound.has) {
		return s.And(a, b)
	}
	k := key{bound.code, a, b}
	result, known := s.memo.get(k)
	if known {
		return result
	}
	s.step(s)
	a0, a1 := s.branches(a, level)
	b0, b1 := s.branches(b, level)
	switch result = s.Exists(bound, a0, b0); {
	case !bound.has[level]:
		result = s.make(level, result, s.Exists(bound, a1, b1))
	case result != True:
		result = s.Or(result, s.Exists(bound, a1, b1))
	}
	s.memo.put(k, result)
	return result
}

// Raised returns x with each variable replaced by the one a level above.
func (s *Store) Raised(x Diagram) Diagram {
	if x.isConstant() {
		return x
	}
	k := key{raiseCode, False, x &^ 1}
	result, known := s.memo.get(k)
	if !known {
		s.step(s)
		n := s.nodes[x>>1]
		result = s.make(n.level-1, s.Raised(n.low), s.Raised(n.high))
		s.memo.put(k, result)
	}
	return result ^ x.sign()
}
