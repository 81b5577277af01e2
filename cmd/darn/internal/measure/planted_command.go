package main

import (
	"encoding/json"
	"log"
	"os"
	"time"

	"darn/frontend"
	"darn/internal/plant"
)

const (
	// quickLimit is for a check of a plant, and for the filling or the check of a correct program.
	quickLimit = time.Second
	// overrun is how long darn may outlast its --timeout before it is stopped.
	overrun = 5 * time.Second
)

// A command is the darn binary, with a file through which it gets texts.
type command struct{ binary, file string }

func (c command) ask(verb, text string, limit time.Duration) (answer, process) {
	const ownerOnly = 0o600
	if err := os.WriteFile(c.file, []byte(text), ownerOnly); err != nil {
		log.Fatal(err)
	}
	p := timed(limit+overrun, c.binary, verb, "--json", "--timeout", limit.String(), c.file)
	var a answer
	if err := json.Unmarshal(p.output, &a); err != nil {
		return answer{Status: statusNoAnswer}, p
	}
	return a, p
}

func (c command) holds(text string) bool {
	a, _ := c.ask("check", text, quickLimit)
	return a.Status == statusHolds
}

func (c command) judge(text string) plant.Verdict {
	switch a, _ := c.ask("check", text, quickLimit); {
	case a.Status != statusViolated:
		return plant.NotViolated
	case a.Fault != nil:
		return plant.Faults
	}
	return plant.BreaksSpec
}

// The statuses of darn's JSON that matter here, and those for an answer that is missing or does not stand.
const (
	statusFilled      = "filled"
	statusHolds       = "holds"
	statusViolated    = "violated"
	statusError       = "error"
	statusNoAnswer    = "no answer"
	statusWrong       = "wrong"
	statusUnconfirmed = "unconfirmed"
)

// An answer is the part of darn's JSON that matters here.
type answer struct {
	Status      string
	Source      string
	Interrupted bool
	Fault       *struct{}
	Edits       []edit
}

// An edit is one replacement by `darn fix`. Its place is in the text that it was given.
type edit struct {
	Line, Column int
	Old, New     string
	LastResort   bool `json:"last_resort"`
}

// offset returns the byte of a text that is at a line and a column, which counts characters.
func offset(text string, line, column int) int {
	atLine, atColumn := 1, 1
	for i, r := range text {
		if atLine == line && atColumn == column {
			return i
		}
		atColumn++
		if r == '\n' {
			atLine, atColumn = atLine+1, 1
		}
	}
	return len(text)
}

func (e edit) in(source *frontend.Source) frontend.Span {
	start := offset(source.Text, e.Line, e.Column)
	return source.Span(start, start+len(e.Old))
}
