package certificate

import (
	"slices"

	"darn/frontend"
)

const rewriteHeader = `;
; The sketch above was rewritten from the original below. If every answer is unsat, then also the
; original has no fault, and for all inputs the two read the same inputs in the same order, admit the
; same values, print the same lines and return the same result. At each Print and at the end they
; agree on the public lists. An observe does not count for this.
;
; Where the rewritten sketch computes a value in another way, a lemma may say that it is the same,
; and the later queries have the original's term for it. In a lemma, part.N stands for any value of
; a term that both ways share. A query in QF_LIA has an Int for each vector of W bits, which equals
; it modulo 2^W, and nN is a number computed from these.
`

// An Unrolled is a program without holes, and how often one execution of each loop may run its body.
type Unrolled struct {
	Program *frontend.Program
	Rounds  func(loop *frontend.Stmt) int
}

// WriteRewrite returns what Write does for after, with further queries. These are all unsat only if before has no fault,
// keeps to its rounds, and does the same as after in all that rewriteHeader lists.
func WriteRewrite(before, after Unrolled, adviser Adviser) (smt string, err error) {
	defer catchRefusal(&err)
	own := newTranslator(after.Program, after.Rounds)
	queries := own.unrolledQueries()

	// Inputs have the same names in both, and so are the same terms.
	shared := newTerms(max(separatorsOf(before.Program), separatorsOf(after.Program)))
	matching := newMatcher(shared, adviser)
	original := shared.translatorOf(before.Program, before.Rounds).compared(&comparison{matcher: matching})
	matching.original = len(shared.known)
	rewritten := shared.translatorOf(after.Program, after.Rounds).compared(&comparison{
		matcher: matching, names: original.namesOfVariables(), accounted: map[*term]bool{},
	})
	for _, q := range original.safetyQueries() {
		queries = append(queries, query{claim: "The original. " + q.claim, binders: q.binders, counterexample: q.counterexample})
	}
	same := rewritten.sameAs(original)

	out := own.preamble(header)
	out.bounds(after.Program.Funcs, own.unrolledRounds)
	out.WriteString(rewriteHeader)
	out.original = before.Program.Source
	out.listing(out.original.Text)
	out.bounds(before.Program.Funcs, original.unrolledRounds)
	return out.queries(slices.Concat(queries, matching.lemmas, same), (*printer).queryOfRewrite), nil
}

// sameAs returns the queries which say that r does the same as the original.
func (r *run) sameAs(original *run) []query {
	r.at = r.program.Entry.At
	if !sameTypes(r.program.Entry.Result, original.program.Entry.Result) {
		refuse("the rewritten sketch returns another type")
	}
	queries := []query{
		{claim: "Both admit the same inputs.", counterexample: r.not(r.sameTruth(r.admitted, original.admitted))},
		{claim: "Both read the same inputs, in the same order and between the same lines of output."},
		{claim: "Both print the same lines."},
		{claim: "Both return the same result."},
		{claim: "Both agree on the public lists at each Print and at the end."},
		{claim: "No call in those lists needs more rounds of a loop than were unrolled."},
	}
	printed, public, overruns := r.yes, r.yes, r.no
	for step := range max(len(r.states), len(original.states)) {
		same := func(a, b *frontend.Var) *term { return r.equalValues(r.valueAt(step, a), original.valueAt(step, b)) }
		printed = r.and(printed, r.and(same(r.program.Printed, original.program.Printed), same(r.program.Halted, original.program.Halted)))
		ours, theirs := r.publicAt(step), original.publicAt(step)
		if !slices.EqualFunc(ours, theirs, func(a, b typedEntry) bool { return sameTypes(a.of, b.of) }) {
			refuse("the rewritten sketch has other public lists")
		}
		for i, listed := range ours {
			listed.value = r.matchWith(listed.value, theirs[i].value)
			public = r.and(public, r.agree(listed.entry, theirs[i].entry))
			overruns = r.or(overruns, r.or(listed.overruns, theirs[i].overruns))
		}
	}
	result := original.get(original.results[original.program.Entry])
	returned := r.equalValues(r.matchWith(r.get(r.results[r.program.Entry]), result), result)
	for i, holds := range []*term{r.readsAs(original), printed, returned, public, r.not(overruns)} {
		queries[i+1].counterexample = r.and(r.admitted, r.not(holds))
	}
	if overruns == r.no {
		return queries[:len(queries)-1]
	}
	return queries
}

// matchWith returns a value that equals ours on admitted inputs, and has as many of their terms as lemmas allow.
func (r *run) matchWith(ours, theirs value) value {
	matched := slices.Clone(ours)
	for i, s := range ours {
		if other := theirs[i].term; s.term != other && r.comparing.equate(s.term, other, r.yes, r.admitted) != nil {
			matched[i].term = other
		}
	}
	return matched
}

func (r *run) stateAt(step int) []value { return r.states[min(step, len(r.states)-1)] }

func (r *run) valueAt(step int, v *frontend.Var) value { return r.stateAt(step)[r.slots[v]] }

type typedEntry struct {
	entry
	of frontend.Type
}

func (r *run) publicAt(step int) (all []typedEntry) {
	for _, spec := range r.program.Specs {
		if isConstantTime(spec) {
			for _, e := range spec.Given {
				all = append(all, typedEntry{r.entryIn(r.stateAt(step), e), e.Type})
			}
		}
	}
	return all
}

// readsAs says that two runs read the same inputs. It pairs them off in the order of the unrolled texts, in which
// they have got the same unknowns.
func (r *run) readsAs(original *run) *term {
	ours, theirs := r.comparing.receipts, original.comparing.receipts
	paired, same := min(len(ours), len(theirs)), r.yes
	for i, a := range ours[:paired] {
		b := theirs[i]
		if a.name != b.name || !sameTypes(a.of, b.of) {
			refuse("the input on line %d is not the one that the original has in its place", a.at.Line())
		}
		same = r.and(same, r.and(r.sameTruth(a.reached, b.reached), r.implies(a.reached, r.equal(a.steps, b.steps))))
	}
	for _, unpaired := range slices.Concat(ours[paired:], theirs[paired:]) {
		same = r.and(same, r.not(unpaired.reached))
	}
	return same
}

// sameTypes compares types of two programs, each of which has its own declarations.
func sameTypes(a, b frontend.Type) bool {
	switch {
	case a.Len != b.Len || a.Kind != b.Kind:
		return false
	case a.Len > 0:
		return sameTypes(a.Elem(), b.Elem())
	case a.Kind == frontend.Enum:
		return slices.Equal(a.Enum.Members, b.Enum.Members)
	case a.Kind == frontend.Record:
		sameField := func(x, y *frontend.Field) bool { return x.Name == y.Name && sameTypes(x.Type, y.Type) }
		return slices.EqualFunc(a.Struct.Fields, b.Struct.Fields, sameField)
	}
	return a == b
}
