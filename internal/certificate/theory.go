package certificate

import (
	"slices"
	"strings"

	"darn/frontend"
)

const (
	// minProductWidth is where products of two unknowns go to integers. On bits a solver is sure to decide a narrow
	// one, and on integers it is not.
	minProductWidth = 32

	// maxShiftCounts is how many different shifts to the right a query on integers may have. One with more takes words
	// apart, as a count of bits does.
	maxShiftCounts = 2
)

// queryInBestTheory prints a query on integers if that suits it, and otherwise on bits. Both mean the same.
func (p *printer) queryInBestTheory(q query) {
	needed := map[*term]bool{}
	gather(q.counterexample, needed)
	ordered := inOrder(needed)
	if quantifiers, _ := quantify(q.binders, needed); len(quantifiers) == 0 {
		if f := restate(ordered, false); f != nil && !f.easierOnBits(ordered) {
			p.queryOnIntegers(f, ordered, q.counterexample)
			return
		}
	}
	p.query(q)
}

// queryOfRewrite prints one on integers if it has a quotient, for which a solver on bits would try nearly every dividend.
func (p *printer) queryOfRewrite(q query) {
	needed := map[*term]bool{}
	gather(q.counterexample, needed)
	ordered := inOrder(needed)
	if quantifiers, _ := quantify(q.binders, needed); len(quantifiers) == 0 && slices.ContainsFunc(ordered, (*term).isQuotient) {
		if f := restate(ordered, true); f != nil && !slices.ContainsFunc(ordered, f.multipliesUnknowns) {
			p.queryOnIntegers(f, ordered, q.counterexample)
			return
		}
	}
	p.query(q)
}

// isQuotient reports whether a is a division, or the shifted product that stands in for one.
func (a *term) isQuotient() bool {
	if a.op != "bvashr" && a.op != "bvlshr" {
		return a.isDivision()
	}
	shifted := a.args[0]
	if shifted.extended() {
		shifted = shifted.args[0]
	}
	return shifted.op == "bvmul"
}

// easierOnBits looks for what costs little on bits and can stall a solver on integers: a narrow product, bits that are
// moved about, and remainders by different powers of two.
func (f *restatement) easierOnBits(ordered []*term) bool {
	shiftCounts, shiftsLeft := map[string]bool{}, false
	for _, a := range ordered {
		switch {
		case f.multipliesUnknowns(a) && a.width < minProductWidth:
			return true
		case a.op == "bvshl":
			shiftsLeft = true
		case a.op == "bvashr", a.op == "bvlshr":
			shiftCounts[f.values[a.args[1]].text] = true
		}
	}
	rotates := shiftsLeft && len(shiftCounts) > 0
	mixesModuli := len(f.cutTo) > 1
	return rotates || mixesModuli || len(shiftCounts) > maxShiftCounts
}

func (p *printer) queryOnIntegers(f *restatement, ordered []*term, counterexample *term) {
	if slices.ContainsFunc(ordered, f.multipliesUnknowns) {
		p.line("(set-logic QF_NIA)")
	} else {
		p.line("(set-logic QF_LIA)")
	}
	p.cited = frontend.Span{}
	for _, a := range ordered {
		if a.input {
			p.declareOnIntegers(a)
		}
	}
	p.line("(assert")
	open := 0
	for _, a := range ordered {
		for _, let := range f.letsFor[a] {
			p.comment(a.at)
			p.line("(let ((%s %s))", let.name, let.definition)
			open++
		}
	}
	p.line("  %s%s)", counterexample.name(), strings.Repeat(")", open))
	p.line("(check-sat)")
}

func (p *printer) declareOnIntegers(unknown *term) {
	p.comment(unknown.at)
	if unknown.width == boolSort {
		p.line("(declare-const %s Bool)", unknown.name())
		return
	}
	lo, hi := rangeOf(unknown.width, unknown.signed)
	p.line("(declare-const %s Int)", unknown.name())
	p.line("(assert (<= %s %s %s))", exactly(lo).text, unknown.name(), exactly(hi).text)
}
