package lower

import (
	"slices"

	"darn/frontend"
)

// An EventKind says what happened.
type EventKind uint8

// The kinds of event.
const (
	InputEvent EventKind = iota // Bindings are what the environment decided
	HoleEvent                   // Bindings are the view, and Text is the hole's value
	StepEvent                   // Bindings are the values of Code.Terms, and Text is what is printed
	FaultEvent                  // Text is the message
)

// An Event is something that happens in a run.
type Event struct {
	Kind     EventKind
	At       frontend.Span
	Text     string
	Bindings []Binding
	Prints   bool      // the step is a Print
	Halted   bool      // the step is the final state
	Args     []Binding // of a Print
	Values   []int64   // of an input, or the one that a hole took
}

// A Story is a run in the user's terms. If Loop is not negative, Events[Loop:] repeats for ever.
type Story struct {
	Events []Event
	Loop   int
}

// A narrator is an Environment that writes down the decisions of another.
type narrator struct {
	Environment
	code  *Code
	story Story
}

// Narrate follows one run and tells it.
func (c *Code) Narrate(m *Meter, env Environment, fuel int) Story {
	return (&narrator{Environment: env, code: c, story: Story{Loop: -1}}).follow(m, fuel)
}

func (n *narrator) follow(m *Meter, fuel int) Story {
	r := n.code.Runner(m)
	faultless := r.Execute(n, fuel)
	if !faultless {
		fault := r.Fault()
		n.add(Event{Kind: FaultEvent, At: fault.At, Text: fault.Message})
	}
	return n.story
}

func (n *narrator) add(e Event) { n.story.Events = append(n.story.Events, e) }

func (n *narrator) Input(input *Input, attempt int, values []int64) bool {
	if attempt > 0 {
		n.story.Events = n.story.Events[:len(n.story.Events)-1]
	}
	if !n.Environment.Input(input, attempt, values) {
		return false
	}
	memory := make([]int64, len(n.code.memory))
	for i, c := range input.cells {
		memory[c.slot] = values[i]
	}
	n.add(Event{Kind: InputEvent, At: input.At, Bindings: n.code.inputBindings(input, memory), Values: slices.Clone(values)})
	return true
}

func (n *narrator) Hole(h *frontend.Hole, situation []int64) int64 {
	value := n.Environment.Hole(h, situation)
	e := Event{Kind: HoleEvent, At: h.At, Bindings: n.code.ViewBindings(h.Index, situation)}
	switch {
	case value == Undefined:
		e.Text = undefinedText
	case h.Choices != nil:
		e.Text, e.Values = h.Choices[value].String(), []int64{value}
	default:
		e.Text, e.Values = n.code.Show(h.Type, []int64{value}), []int64{value}
	}
	n.add(e)
	return value
}

func (n *narrator) Step(s Moment) bool {
	goOn := n.Environment.Step(s)
	e := Event{Kind: StepEvent, At: s.At(), Halted: s.Halted()}
	e.Text, e.Prints = s.Printed()
	s.m.memory[n.code.slots[n.code.Program.Printed]] = n.code.Intern(e.Text)
	for _, arg := range s.m.instrs[s.m.pc].args {
		e.Args = append(e.Args, Binding{arg.expr.String(), n.code.text(arg.typ, s.m.cells(arg.slot, int32(arg.typ.Width())), plain)})
	}
	for _, t := range n.code.Terms {
		e.Bindings = append(e.Bindings, Binding{t.Expr.String(), n.code.showTerm(t, s.m.evaluate(&t.fragment))})
	}
	n.add(e)
	return goOn
}

// A follower is the Environment that takes the edges of a path.
type follower struct {
	*Listed
	rest []Edge
	at   Node
}

func (f *follower) take() (Edge, bool) {
	if len(f.rest) == 0 {
		return 0, false
	}
	e := f.rest[0]
	f.rest, f.at = f.rest[1:], f.Targets[e]
	return e, true
}

func (f *follower) Input(input *Input, attempt int, values []int64) bool {
	if attempt > 0 {
		return false
	}
	choice := f.at
	e, ok := f.take()
	memory := make([]int64, len(f.Code.memory))
	input.unrank(f.rank(choice, e), memory)
	for i, c := range input.cells {
		values[i] = memory[c.slot]
	}
	return ok
}

func (f *follower) Hole(*frontend.Hole, []int64) int64 {
	g := &f.Groups[f.Situations[f.Info[f.at]].Group]
	e, ok := f.take()
	if ok {
		return g.Value(int(f.ranks[e]))
	}
	return Undefined
}

func (f *follower) Step(Moment) bool {
	_, ok := f.take()
	return ok && (len(f.rest) > 0 || f.Kinds[f.at] == Fault)
}

// Narrate tells the run that a path stands for. Each edge but the root's gives one event.
func (l *Listed) Narrate(m *Meter, p Path) Story {
	f := &follower{Listed: l, rest: p.Edges}
	f.take()
	story := l.Code.Narrate(m, f, 0)
	if p.Loop < 0 {
		return story
	}
	story.Events = story.Events[:min(len(story.Events), len(p.Edges)-1)]
	if story.Events[len(story.Events)-1].Halted {
		return story
	}
	story.Loop = p.Loop - 1
	for _, e := range story.Events[story.Loop:] {
		if e.Kind == StepEvent {
			return story
		}
	}
	story.Events = append(story.Events, Event{Kind: FaultEvent, At: l.loopAround(story.Events[story.Loop:]), Text: endless})
	return story
}

// loopAround returns the innermost loop that holds all the events, or else the first of them.
func (l *Listed) loopAround(events []Event) frontend.Span {
	for _, in := range l.Code.instrs {
		outside := func(e Event) bool { return e.At.Start < in.at.Start || e.At.End > in.at.End }
		if in.code == opJump && in.at.Source != nil && !slices.ContainsFunc(events, outside) {
			return in.at
		}
	}
	return events[0].At
}
