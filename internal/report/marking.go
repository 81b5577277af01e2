package report

import (
	"fmt"
	"strconv"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
)

// Wrong says why a text is no answer to an exercise. A sketch with errors gets them all.
func (r *Report) Wrong(why *frontend.Error) {
	for _, e := range why.All() {
		r.Say("%s: violated: %s", e.At, e.Message)
		r.Listing(e.Excerpt())
	}
}

// LeakInAnswer names the lines of a leak. It gives no advice, since following that would do the exercise.
func (r *Report) LeakInAnswer(leaking []int) {
	if len(leaking) > 0 {
		r.Say("The leak runs through %s.", lines(leaking))
	}
}

// Broken says in one line what a failure shows, and returns its place.
func Broken(f *engine.Failure, leaking []int) (why string, at frontend.Span) {
	c := Show(f)
	if c.Fault != nil {
		return "a run faults: " + c.Fault.Message, c.Fault.At
	}
	why = fmt.Sprintf("`%s` is violated", backend.Title(c.Spec))
	if len(leaking) > 0 {
		why += ", by a leak through " + lines(leaking)
	}
	return why, c.Spec.At
}

// A Score is how close and how short a filling is. Its departures are known only if Counted is set.
type Score struct {
	Size, Changed, Situations int
	Counted, Sampled          bool
}

// A Scored is a filling of an answer, with the score of darn's own for that hole if there is one.
type Scored struct {
	Hole *frontend.Hole
	At   frontend.Span
	Text string
	Own  Score
	Best *Score
}

// Scores says how each filling compares with darn's best. noBest is why there is none, or "".
func (r *Report) Scores(fillings []Scored, noBest string) {
	for _, f := range fillings {
		line := fmt.Sprintf("%s: `%s` %s", f.At, Brief(f.Text), f.Own.words(f.Hole, true))
		if f.Best != nil {
			line += "; darn's best " + f.Best.words(f.Hole, false)
		}
		r.Say("%s", line)
	}
	if noBest != "" && len(fillings) > 0 {
		r.NoBest(noBest)
	}
}

// NoBest says why darn has no filling of its own to compare with.
func (r *Report) NoBest(why string) { r.Say("darn has no filling to compare with: %s", why) }

func (s Score) words(h *frontend.Hole, nameIntended bool) string {
	size := fmt.Sprint("has size ", s.Size)
	if h.Intended == nil || !s.Counted {
		return size
	}
	from, noun := "", "situation"
	if nameIntended {
		from = fmt.Sprintf("from `%s` ", Brief(h.Intended.At.Text()))
	}
	if s.Sampled {
		noun = "sampled situation"
	}
	return fmt.Sprintf("departs %sin %d of %s and %s", from, s.Changed, Count(s.Situations, noun), size)
}

// A Row is one answer in a table of several.
type Row struct {
	File, Status, Reason string
	Fillings             []Scored
}

// Class returns a table with a row for each answer, and a first one for darn's best if some answer is compared with it.
func Class(rows []Row) *backend.Table {
	table := &backend.Table{Header: []string{"answer", "status", "departures", "size", "reason"}}
	add := func(file, status, reason string, fillings []Scored, score func(Scored) Score) {
		var departures, sizes []string
		for _, f := range fillings {
			departures, sizes = append(departures, score(f).departures(f.Hole)), append(sizes, strconv.Itoa(score(f).Size))
		}
		var cells []backend.Cell
		for _, text := range []string{file, status, strings.Join(departures, " "), strings.Join(sizes, " "), reason} {
			cells = append(cells, backend.Cell{Text: Brief(strings.ReplaceAll(text, "\t", " "))})
		}
		table.Rows = append(table.Rows, cells)
	}
	for _, row := range rows {
		if len(row.Fillings) > 0 && row.Fillings[0].Best != nil {
			add("(darn's best)", "", "", row.Fillings, func(f Scored) Score { return *f.Best })
			break
		}
	}
	for _, row := range rows {
		add(row.File, row.Status, row.Reason, row.Fillings, func(f Scored) Score { return f.Own })
	}
	return table
}

func (s Score) departures(h *frontend.Hole) string {
	switch {
	case h.Intended == nil || !s.Counted:
		return "-"
	case s.Sampled:
		return fmt.Sprintf("~%d/%d", s.Changed, s.Situations)
	}
	return fmt.Sprintf("%d/%d", s.Changed, s.Situations)
}
