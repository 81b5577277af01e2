package certificate_test

import (
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/certificate"
	"darn/internal/engine"
	"darn/internal/engine/induct"
	"darn/internal/proof"
	"darn/internal/randsketch"
	"darn/lower"
)

// credulous is an adviser that takes everything for impossible.
type credulous struct{}

func (credulous) Impossible(*proof.Term) bool                           { return true }
func (credulous) Offer(*proof.Term)                                     {}
func (credulous) Alike(_, _ *proof.Term, _ []*proof.Term) []*proof.Term { return nil }

// onBadAdvice returns the certificate by induction in which every guess is kept.
func onBadAdvice(t *testing.T, p *frontend.Program) (string, error) {
	return drive(t, func(d engine.Driver) string {
		d.Select(p)
		prover := induct.New(d.Meter, lower.Compile(d.Meter, p, lower.Untimed))
		if prover.Decide(induct.Thorough) != nil {
			d.Meter.Stop("it has a fault")
		}
		smt, err := certificate.WriteInduction(prover.Proof(), credulous{})
		if err != nil {
			d.Meter.Abort(err)
		}
		return smt
	})
}

func TestRunsInLockstep(t *testing.T) {
	for name, c := range map[string]struct {
		sketch string
		leaks  [][2]string // replacements
	}{
		"public count": {
			`uint32 main(uint32 n, uint32 key[4]) {
				uint32 h; for (uint32 i = 0; i < n; i++) { h = h * 31 + key[i % 4]; } return h;
			} spec constant_time(public: n);`,
			[][2]string{{"key[i % 4]", "key[h % 4]"}, {"public: n", ""}},
		},
		"service": {
			`void main(uint8 table[4]) {
				uint8 at; uint8 sum;
				while (true) { uint8 p = Public(); uint8 s = Secret(); sum += table[at & 3] + s; at += p; if (p > 9) { sum = 0; } Print(sum); }
			} spec constant_time(public: p);`,
			[][2]string{{"at += p", "at += s"}, {"Print(sum);", "p = 0; Print(sum);"}},
		},
		"input that reaches the next step": {
			`void main() {
				while (true) {
					uint32 n = Length(); uint8 sum;
					for (uint32 i = 0; i < n; i++) { uint8 s = Secret(); sum ^= s; }
					observe;
				}
			} spec constant_time(public: n);`,
			[][2]string{{"observe;", "n = 0; observe;"}},
		},
		"fact that is released": {
			`void main(uint32 pin) {
				uint8 tries;
				while (true) { uint32 guess = Guess(); if (guess == pin) { tries = 0; } else { tries++; } if (tries > 3) { Print("locked"); } else { observe; } }
			} spec constant_time(public: guess == pin);`,
			[][2]string{{"if (guess == pin)", "if (guess <= pin)"}},
		},
		"loop in a selection": {
			`uint8 mix(uint32 n, uint8 s) { for (uint32 i = 0; i < n; i++) { s = s * 3 + 1; } return s; }
			uint8 main(uint32 n, uint8 s) { return s > 9 ? mix(n, s) : s; } spec constant_time(public: n);`,
			[][2]string{{"mix(n, s)", "mix(n + s, s)"}},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			smt := mustCertify(t, parse(t, c.sketch))
			if !strings.Contains(smt, "two runs in lockstep") {
				t.Error("the certificate is not by induction")
			}
			expect(t, true, smt)
			for _, leak := range c.leaks {
				p := parse(t, strings.Replace(c.sketch, leak[0], leak[1], 1))
				if _, err := certify(t, p); err == nil || !strings.Contains(err.Error(), "only for runs in lockstep") {
					t.Errorf("with %q the error is %v", leak[1], err)
				}
				smt, err := onBadAdvice(t, p)
				if err != nil {
					t.Fatal(err)
				}
				expect(t, false, smt)
			}
		})
	}
}

// The engines are the oracle, since these runs cannot be listed.
func TestLockstepAgainstTheEngines(t *testing.T) {
	forTimedSeeds(t, randsketch.TimedOptions{Endless: true}, func(t *testing.T, _ uint64, sketch string) {
		p, violated := parse(t, sketch), false
		_, undecided := drive(t, func(d engine.Driver) string {
			violated = d.Check(p).Failure != nil
			return ""
		})
		smt, refusal := certify(t, p)
		t.Logf("violated %t, undecided %t, refused %v", violated, undecided != nil, refusal)
		if refusal == nil {
			expect(t, !violated, smt)
		} else if violated {
			if smt, err := onBadAdvice(t, p); err == nil {
				expect(t, false, smt)
			}
		}
	})
}
