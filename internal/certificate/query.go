package certificate

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"darn/frontend"
)

const maxFileSize = 64 << 20

const header = `;
; Check it with "z3 FILE" or "cvc5 FILE". Each query below asks for a counterexample to one claim.
; If every answer is unsat, no run of the sketch faults and all of its specs hold.
;
; Calls are inlined and loops unrolled. Integers and enums are vectors of 64 bits.
; runN.K.name is input K of the run that stands for the Nth trace variable of a spec. For an
; int<lo..hi> or an enum it is the distance from lo, and one that is too great counts as 0.
; tN is a value computed from the inputs, under the line of the sketch that first needed it.
`

// A query asks whether a claim has a counterexample.
type query struct {
	claim          string
	binders        []binder // outermost first; the solver may pick the inputs that none of them binds
	counterexample *term
}

// A binder is a quantifier over inputs.
type binder struct {
	forall bool
	inputs []*term
}

// A printer writes the file.
type printer struct {
	strings.Builder
	cited    frontend.Span    // by the latest comment
	original *frontend.Source // of a sketch that was rewritten
}

func (p *printer) line(format string, args ...any) {
	fmt.Fprintf(&p.Builder, format+"\n", args...)
	if p.Len() > maxFileSize {
		refuse("the certificate would be too large: more than %d MiB", maxFileSize>>20)
	}
}

// listing quotes the whole sketch, so that the file says by itself what it is about.
func (p *printer) listing(source string) {
	p.line(";")
	source = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", "    ").Replace(source)
	for i, line := range strings.Split(strings.TrimRight(source, "\n"), "\n") {
		p.line("%s", strings.TrimRight(fmt.Sprintf("; %4d  %s", i+1, inComment(line)), " "))
	}
	p.line(";")
}

// bounds says how far each loop is unrolled. The instances of a function share a line where they agree.
func (p *printer) bounds(funcs []*frontend.Func, rounds func(loop *frontend.Stmt) (n int, unrolled bool)) {
	type bound struct {
		loop   frontend.Span
		rounds int
	}
	said := map[bound]bool{}
	for _, f := range funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind != frontend.Loop {
				return
			}
			n, unrolled := rounds(s)
			if b := (bound{s.At, n}); unrolled && !said[b] {
				said[b] = true
				p.line("; Unrolled up to %d times, %s", b.rounds, cite(b.loop))
			}
		})
	}
}

// preamble starts a file with an explanation and the sketch.
func (t *translator) preamble(explanation string) *printer {
	p := &printer{}
	p.line("; A certificate for %s, written by darn in SMT-LIB 2.", inComment(t.program.Source.Name))
	p.WriteString(explanation)
	if t.timed {
		p.WriteString(policyHeader)
	}
	p.listing(t.program.Source.Text)
	if t.timed {
		p.selections(t.program)
	}
	return p
}

// queries ends the file, and returns it.
func (p *printer) queries(queries []query, printQuery func(*printer, query)) string {
	for i, q := range queries {
		if i > 0 {
			p.line("(reset)") // after a push, z3 would use its incremental solver, which is far slower
		}
		p.line("\n; Query %d of %d. %s", i+1, len(queries), q.claim)
		printQuery(p, q)
	}
	return p.String()
}

func (p *printer) query(q query) {
	needed := map[*term]bool{}
	gather(q.counterexample, needed)
	quantifiers, bound := quantify(q.binders, needed)
	if len(quantifiers) == 0 {
		p.line("(set-logic QF_BV)")
	} else {
		p.line("(set-logic BV)")
	}
	p.cited = frontend.Span{}
	var computed []*term
	for _, a := range inOrder(needed) {
		switch {
		case a.constant, bound[a]:
		case a.input:
			p.comment(a.at)
			p.line("(declare-const %s %s)", a.name(), a.sort())
		default:
			computed = append(computed, a)
		}
	}
	// A let can stand inside a quantifier, and z3 reads a chain of them far faster than one of define-fun.
	p.line("(assert%s", strings.Join(quantifiers, ""))
	for _, a := range computed {
		p.comment(a.at)
		p.line("(let ((%s %s))", a.name(), a.definition())
	}
	p.line("  %s%s)", q.counterexample.name(), strings.Repeat(")", len(quantifiers)+len(computed)))
	p.line("(check-sat)")
}

func gather(a *term, needed map[*term]bool) {
	if a == nil || needed[a] {
		return
	}
	needed[a] = true
	for _, arg := range a.args {
		gather(arg, needed)
	}
}

// inOrder puts each term after its arguments.
func inOrder(set map[*term]bool) []*term {
	return slices.SortedFunc(maps.Keys(set), func(a, b *term) int { return cmp.Compare(a.id, b.id) })
}

// quantify opens the quantifiers over the needed inputs. Those of a leading exists are left to the solver.
func quantify(binders []binder, needed map[*term]bool) (quantifiers []string, bound map[*term]bool) {
	bound = map[*term]bool{}
	for _, b := range binders {
		if !b.forall && len(quantifiers) == 0 {
			continue
		}
		var declared []string
		for _, input := range b.inputs {
			if needed[input] {
				bound[input] = true
				declared = append(declared, fmt.Sprintf("(%s %s)", input.name(), input.sort()))
			}
		}
		word := "exists"
		if b.forall {
			word = "forall"
		}
		if len(declared) > 0 {
			quantifiers = append(quantifiers, fmt.Sprintf(" (%s (%s)", word, strings.Join(declared, " ")))
		}
	}
	return quantifiers, bound
}

func (p *printer) comment(at frontend.Span) {
	if at != p.cited {
		p.cited = at
		if at.Source != nil && at.Source == p.original {
			p.line("; the original's %s", cite(at))
		} else {
			p.line("; %s", cite(at))
		}
	}
}

func (a *term) name() string {
	if a.constant || a.input {
		return a.op
	}
	return fmt.Sprint("t", a.id)
}

func (a *term) sort() string {
	if a.width == boolSort {
		return "Bool"
	}
	return fmt.Sprintf("(_ BitVec %d)", a.width)
}

func (a *term) definition() string {
	words := []string{a.op}
	for _, arg := range a.args {
		if arg != nil {
			words = append(words, arg.name())
		}
	}
	return "(" + strings.Join(words, " ") + ")"
}
