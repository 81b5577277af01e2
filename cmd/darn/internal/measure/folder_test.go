package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func solvedIn(ms time.Duration) score { return score{ending: solved, took: ms * time.Millisecond} }

func TestStandings(t *testing.T) {
	var s standings
	s.addPair("faster", solvedIn(10), solvedIn(180))                               // 18
	s.addPair("slower", solvedIn(40), solvedIn(20))                                // 1/2
	s.addPair("ours", solvedIn(30), score{noAnswer, folderLimit, 900 * mebibyte})  // 100
	s.addPair("ours too", solvedIn(1500), score{stopped, folderLimit, 0})          // 2
	s.addPair("theirs", score{stopped, folderLimit, 70 * mebibyte}, solvedIn(240)) // 2/25
	s.addPair("nobody's", score{noAnswer, folderLimit, 0}, score{stopped, folderLimit, 0})
	s.addAlone("small", score{solved, time.Millisecond, 9 * mebibyte})
	s.addAlone("hard", score{stopped, folderLimit, 0})
	const want = `of 6 compared, darn solves 4 and cvc5 3
geometric mean of cvc5/darn over all 6, a failure counting as the limit: 2.29x
geometric mean of cvc5/darn over the 2 that both solve: 3.00x
of 2 timed alone, darn solves 1
darn's largest peak memory: 70 MiB, on theirs
`
	if diff := cmp.Diff(want, s.summary()); diff != "" {
		t.Error(diff)
	}
}

func TestNoMeanIsGivenOfNothing(t *testing.T) {
	var s standings
	s.addPair("theirs", score{stopped, folderLimit, 0}, solvedIn(300))
	if got := s.summary(); !strings.HasSuffix(got, "counting as the limit: 0.10x\n") {
		t.Errorf("got %q", got)
	}
}

func TestMedian(t *testing.T) {
	got := median([]score{{solved, 9, 1}, {solved, 2, 7}, {stopped, 30, 3}, {solved, 4, 2}, {solved, 3, 2}})
	if want := (score{solved, 4, 7}); got != want {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

func TestAFailureCountsAsTheLimitAndIsNotRepeated(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no sh")
	}
	const limit, rounds = time.Minute, 3
	for script, want := range map[string]struct {
		ending ending
		runs   int
	}{
		"echo yes":         {solved, rounds},
		"echo no":          {noAnswer, 1},
		"echo yes; exit 1": {noAnswer, 1},
	} {
		log := filepath.Join(t.TempDir(), "log")
		got := race(limit, rounds, entrant{args: []string{"sh", "-c", `echo >>"$0"; ` + script, log}, answer: "yes"})[0]
		lines, _ := os.ReadFile(log)
		if got.ending != want.ending || len(lines) != want.runs {
			t.Errorf("%s: %s after %d runs, want %v", script, got.ending, len(lines), want)
		}
		if (got.took == limit) == (got.ending == solved) {
			t.Errorf("%s: %s counts as %v", script, got.ending, got.took)
		}
	}
}

func TestProblemsIn(t *testing.T) {
	dir := t.TempDir()
	in := func(name string) string { return filepath.Join(dir, name) }
	for path, want := range map[string]string{in("missing"): "cannot read the folder", dir: "holds no NAME.sketch"} {
		if _, err := problemsIn(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for _, name := range []string{"a.sketch", "a.sl", "b.sketch", "c.sl"} {
		if err := os.WriteFile(in(name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	got, err := problemsIn(dir)
	if err != nil {
		t.Fatal(err)
	}
	want := []problem{{"a", in("a.sketch"), in("a.sl")}, {"b", in("b.sketch"), ""}}
	if diff := cmp.Diff(want, got, cmp.AllowUnexported(problem{})); diff != "" {
		t.Error(diff)
	}
}
