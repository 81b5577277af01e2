package main

import (
	"fmt"
	"os"
	"sync"
	"time"

	"golang.org/x/term"

	"darn"
)

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" }

func colorful(f *os.File) bool { return os.Getenv("NO_COLOR") == "" && isTerminal(f) }

const (
	progressDelay    = 400 * time.Millisecond // a quick run shows none
	progressInterval = 100 * time.Millisecond // the time is shown in tenths of a second
	clearLine        = "\r\x1b[K"
)

// progress shows the current phase on one line of a terminal once work has gone on for a while, and
// for --verbose logs how long each phase took.
type progress struct {
	mutex        sync.Mutex
	verbose      bool
	phase        string
	done         int
	start, since time.Time
	timer        *time.Timer
	drawn, ended bool
}

func newProgress(verbose, quiet bool) *progress {
	p := &progress{verbose: verbose, start: time.Now()}
	if !quiet && isTerminal(os.Stderr) {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		p.timer = time.AfterFunc(progressDelay, p.draw)
	}
	return p
}

func (p *progress) draw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.ended {
		return
	}
	if p.phase != "running" && p.phase != "" { // a run's own output shows that it is alive
		fmt.Fprintf(os.Stderr, clearLine+"%s: %d steps, %.1f s", p.phase, p.done, time.Since(p.start).Seconds())
		p.drawn = true
	}
	p.timer.Reset(progressInterval)
}

func (p *progress) update(phase string, done int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if phase != p.phase {
		p.endPhase()
		p.phase, p.since = phase, time.Now()
	}
	p.done = done
}

func (p *progress) endPhase() {
	if p.drawn {
		fmt.Fprint(os.Stderr, clearLine)
		p.drawn = false
	}
	if p.verbose && p.phase != "" {
		fmt.Fprintf(os.Stderr, "%s: %.1f ms\n", p.phase, milliseconds(p.since))
	}
}

func milliseconds(since time.Time) float64 { return time.Since(since).Seconds() * 1000 }

func (p *progress) stop(r *darn.Result) {
	if p == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.endPhase()
	p.ended = true
	if p.verbose {
		fmt.Fprintf(os.Stderr, "in all: %.1f ms, %d states listed, SAT solver %s\n", milliseconds(p.start), r.States, darn.Solver())
	}
}
