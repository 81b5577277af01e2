package crash

import (
	"regexp"
	"testing"
)

func reasonOf(work func()) (reason string) {
	defer Recover(func(r string) { reason = r })
	defer func() {
		if r := recover(); r != nil {
			panic(r) // as a Meter does with a panic that is not its own
		}
	}()
	work()
	return ""
}

func TestRecover(t *testing.T) {
	var none []int
	for want, work := range map[string]func(){
		`^$`: func() {},
		`^no such thing; this is a defect in darn$`:                      func() { panic("no such thing") },
		`out of range.* \(crash_test.go:24\); this is a defect in darn$`: func() { none[len(none)]++ },
	} {
		if got := reasonOf(work); !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("got %q, want %s", got, want)
		}
	}
}
