package rewrite

import (
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/randsketch"
)

func parse(text string) (*frontend.Program, error) {
	return frontend.Parse(frontend.NewSource("case.sketch", text))
}

func TestPlaces(t *testing.T) {
	p, err := parse(`
		const int N = 1 + 1;
		const int TABLE[2] = {7, 8};
		int g = 3;
		int seen(int v) { return v % 10; }
		bool admits(int v) { return v > 11; }
		bool isSmall(int v) { return v < 12; }
		void bump(ref int r, int by) { r += by; }
		int main(int x, int a[N]) where admits(x) {
			const int K = 13;
			int y = Read() where y < 14;
			a[(y)] = min(4, 5, 6);
			bump(a[0], (uint8) x);
			y++;
			assert(isSmall(y));
			if (x > 15) { assert(y > 16); }
			switch (y) { case 17: break; }
			if (*) { return (x + g) * 2; }
			return -9;
		}
		spec noninterference(public: seen(x));`)
	if err != nil {
		t.Fatal(err)
	}
	places := Find(p)
	var got []string
	for _, place := range places.All {
		got = append(got, place.At.Text())
	}
	want := "3 ; by ; y ; min(4, 5, 6) ; 4 ; 5 ; 6 ; a[0] ; 0 ; (uint8) x ; x ; y ; (x + g) * 2 ; x + g ; x ; g ; 2 ; -9"
	if strings.Join(got, " ; ") != want || !places.Withheld {
		t.Errorf("the places are\n%s\nand not\n%s", strings.Join(got, " ; "), want)
	}
}

// shape writes an expression with every operator in brackets. Chains of && or || are flattened, since regrouping changes nothing.
func shape(e *frontend.Expr, swap func(*frontend.Expr) *frontend.Expr) string {
	var operands func(e *frontend.Expr, swap func(*frontend.Expr) *frontend.Expr) []string
	none := func(*frontend.Expr) *frontend.Expr { return nil }
	operands = func(e *frontend.Expr, swap func(*frontend.Expr) *frontend.Expr) (parts []string) {
		for _, arg := range e.Args {
			inner := swap
			if with := swap(arg); with != nil {
				arg, inner = with, none
			}
			if arg.Op == e.Op && (e.Op == frontend.OpAnd || e.Op == frontend.OpOr) {
				parts = append(parts, operands(arg, inner)...)
			} else {
				parts = append(parts, shape(arg, inner))
			}
		}
		return parts
	}
	if with := swap(e); with != nil {
		return shape(with, none)
	}
	switch parts := operands(e, swap); {
	case e.Op == frontend.OpLit && e.Type.Kind == frontend.Int:
		return frontend.WideType.Show(e.Value)
	case e.Op == frontend.OpAbs: // that of a uint64 is held as a cast
		return "[ " + parts[0] + "]"
	case len(parts) == 0:
		return e.String()
	case e.Op == frontend.OpNeg && strings.Trim(parts[0], "-0123456789") == "":
		return strings.TrimPrefix(strings.Replace("-"+parts[0], "-0", "0", 1), "--") // which the front end folds
	default:
		return "[" + e.Op.String() + e.Name + " " + strings.Join(parts, ", ") + "]"
	}
}

func shapeOfProgram(p *frontend.Program, swap func(*frontend.Expr) *frontend.Expr) (shapes []string) {
	visit := func(s *frontend.Stmt) {
		for _, e := range ownExpressions(s) {
			if s.Var == nil || s.Var.CopyOf == nil {
				shapes = append(shapes, shape(e, swap))
			}
		}
	}
	for _, s := range p.Globals {
		visit(s)
	}
	for _, f := range p.Funcs {
		f.Body.Walk(visit)
	}
	return shapes
}

// The front end is the oracle: the text with a candidate spelled into it must parse to the program with that candidate in its place.
func TestCandidatesReadAsTheyWereMade(t *testing.T) {
	const seeds, placeStride, candidateStride = 80, 13, 19
	tried, refused := 0, 0
	for seed := range uint64(seeds) {
		text := randsketch.New(seed, randsketch.Options{Wide: true}).Text
		p, err := parse(text)
		if err != nil {
			t.Fatal(err)
		} else if slices.ContainsFunc(p.Funcs, func(f *frontend.Func) bool {
			return slices.ContainsFunc(f.Params, func(v *frontend.Var) bool { return v.Unsized })
		}) {
			continue // an edit may change which instances there are
		}
		for i, place := range Find(p).All {
			if (i+int(seed))%placeStride != 0 {
				continue
			}
			v := place.Vocabulary(place.Stmt, nil)
			candidates := slices.Concat(v.Slips(), v.Wrappings())
			for k, keep := range v.Conditions() {
				if fallbacks := v.Fallbacks(); k < candidateStride && len(fallbacks) > 0 {
					candidates = append(candidates, v.Guard(keep, fallbacks[k%len(fallbacks)]))
				}
			}
			for k := i % candidateStride; k < len(candidates); k += candidateStride {
				e := candidates[k].Expr
				tried++
				patched, err := parse(text[:place.At.Start] + place.Spell(e) + text[place.At.End:])
				if err != nil {
					refused++
					t.Logf("seed %d: `%s` for `%s`: %v", seed, place.Spell(e), place.At.Text(), err)
					continue
				}
				want := shapeOfProgram(p, func(old *frontend.Expr) *frontend.Expr { return map[*frontend.Expr]*frontend.Expr{place.Expr: e}[old] })
				got := shapeOfProgram(patched, func(*frontend.Expr) *frontend.Expr { return nil })
				for n := range min(len(got), len(want)) {
					if got[n] != want[n] {
						t.Errorf("seed %d: `%s` for `%s` reads as\n%s\nand not\n%s", seed, place.Spell(e), place.At.Text(), got[n], want[n])
					}
				}
			}
		}
	}
	// The search reads each text again, so a candidate that is no program only wastes a little time.
	if tried < 10*seeds || refused*50 > tried {
		t.Errorf("%d of %d candidates are refused by the front end", refused, tried)
	}
}
