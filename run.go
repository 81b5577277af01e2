package darn

import (
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
	"darn/lower"
)

// RunOptions say how to run a sketch.
type RunOptions struct {
	Options
	// Arguments have the form name=value, where the name is a parameter of the entry or an input
	// function. name=v1,v2 feeds successive reads, or the elements of an array.
	Arguments []string
	Seed      uint64 // of the free choices
	// Output gets each line as it is printed. If it is nil, the lines go to Result.Output.
	Output io.Writer
}

// Run executes a sketch once, reading each ?(e) as e. The status is Holds if the run ends, or if it
// asks an input function for more values than were given; it is Violated after a fault.
// Specs are not looked at.
func Run(ctx context.Context, file File, options RunOptions) *Result {
	var output strings.Builder
	if options.Output == nil {
		options.Output = &output
	}
	result := do(ctx, options.Options, func(j *job) {
		p := j.parse(j.decode(file), false)
		r := &runner{job: j, out: options.Output, random: rand.New(rand.NewPCG(options.Seed, 0))}
		r.readArguments(p, options.Arguments)
		j.meter.Phase("running")
		r.machine = lower.Compile(j.meter, p, lower.Least).Runner(j.meter)
		j.Status, r.returns = Holds, p.Result != nil
		switch ended := r.machine.Execute(r, 0); {
		case r.usedUp != nil:
			j.warn("note", r.usedUp)
		case !ended:
			fault := r.machine.Fault()
			placed := diagnostic(fault)
			j.Status, j.Fault = Violated, &placed
			j.report.Say("%s: fault: %s", fault.At, fault.Message)
			j.report.Listing(fault.Excerpt())
		}
	})
	result.Output = output.String()
	return result
}

// A runner is the environment of a run from the command line.
type runner struct {
	*job
	out     io.Writer
	random  *rand.Rand
	machine *lower.Runner
	returns bool
	given   map[string][]string
	usedUp  *frontend.Error
}

func (r *runner) readArguments(p *frontend.Program, arguments []string) {
	var names []string
	types := map[string][]frontend.Type{}
	for _, v := range p.Entry.Params {
		names, types[v.Name] = append(names, v.Name), []frontend.Type{v.Type}
	}
	for _, e := range p.Inputs {
		names, types[e.Name] = append(names, e.Name), append(types[e.Name], e.Type)
	}
	r.given = map[string][]string{}
	for _, argument := range arguments {
		name, text, ok := strings.Cut(argument, "=")
		if !ok {
			r.refuse("`%s` should have the form name=value", argument)
		} else if types[name] == nil {
			r.refuse("`%s` is neither a parameter of `%s` nor an input function%s", name, p.Entry.Name, frontend.Suggest(name, names))
		}
		values := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(", []{}", c) })
		for _, value := range values {
			if !slices.ContainsFunc(types[name], func(t frontend.Type) bool { _, ok := parseValue(t, value); return ok }) {
				r.badValue(name, types[name][0], value)
			}
		}
		r.given[name] = append(r.given[name], values...)
	}
	for _, v := range p.Entry.Params {
		if n := len(r.given[v.Name]); n == 0 {
			r.must(v.At.Errorf("the parameter `%s` needs a value: %s=...", v.Name, v.Name))
		} else if n != v.Type.Width() {
			r.must(v.At.Errorf("the parameter `%s` takes %s, not %d", v.Name, count(v.Type.Width(), "value"), n))
		}
	}
}

func (r *runner) badValue(name string, t frontend.Type, text string) {
	expected := fmt.Sprintf("an integer from %d to %d", t.Lo, t.Hi)
	switch t.Kind {
	case frontend.Bool:
		expected = "true or false"
	case frontend.Enum:
		expected = "one of " + strings.Join(t.Enum.Members, ", ")
	}
	r.refuse("`%s` is no value for `%s`, which takes %s", text, name, expected)
}

func parseValue(t frontend.Type, text string) (int64, bool) {
	var value int64
	switch t.Kind {
	case frontend.Bool:
		value = int64(slices.Index([]string{"false", "true"}, text))
	case frontend.Enum:
		value = int64(slices.Index(t.Enum.Members, text))
	default:
		base := 10
		if strings.Contains(strings.ToLower(text), "0x") {
			base = 0
		}
		var err error
		if value, err = strconv.ParseInt(text, base, 64); err != nil {
			return 0, false
		}
	}
	return value, t.Lo <= value && value <= t.Hi
}

func (r *runner) Input(input *lower.Input, attempt int, values []int64) bool {
	if len(input.Parts) > 0 && input.Parts[0].Name == "" {
		return r.choose(attempt, values)
	} else if attempt > 0 {
		r.must(input.Where.At.Errorf("the values given do not satisfy this `where`"))
	}
	for _, part := range input.Parts {
		given, n := r.given[part.Name], part.Type.Width()
		if given == nil || len(given) > 0 && len(given) < n {
			r.must(input.At.Errorf("the input `%s` needs %s: %s=...", part.Name, count(n, "value"), part.Name))
		} else if len(given) == 0 {
			r.usedUp = input.At.Errorf("the run stops here, because the values for `%s` are used up", part.Name)
			return false
		}
		for i, text := range given[:n] {
			var ok bool
			if values[i], ok = parseValue(part.Type, text); !ok {
				r.badValue(part.Name, part.Type, text)
			}
		}
		r.given[part.Name], values = given[n:], values[n:]
	}
	return true
}

// choose draws at random. When many draws have failed the where condition, it tries every value in turn,
// so that it finds a rare one and knows when there is none.
func (r *runner) choose(attempt int, values []int64) bool {
	const draws = 1 << 16
	lo, hi := r.machine.Range()
	n, rank := hi-lo+1, int64(attempt-draws)
	for i := range values {
		if attempt < draws {
			values[i] = lo + r.random.Int64N(n)
		} else {
			values[i], rank = lo+(max(-lo, 0)+rank)%n, rank/n
		}
	}
	return rank <= 0
}

func (r *runner) Hole(*frontend.Hole, []int64) int64 { return lower.Undefined }

func (r *runner) Step(s lower.Moment) bool {
	text, prints := s.Printed()
	if s.Halted() && r.returns {
		text, prints = s.Result(), true
	}
	if prints {
		_, err := io.WriteString(r.out, text+"\n")
		r.must(err)
	}
	return true
}
