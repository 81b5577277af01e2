package lsp

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os/exec"
	"time"

	"darn"
)

// childGrace is how long a child has to start, and to notice the time limit by itself.
const childGrace = 2 * time.Second

// A Task is one of darn's commands.
type Task string

// The tasks.
const (
	Check Task = "check"
	Fill  Task = "fill"
	Fix   Task = "fix"
)

var tasks = map[Task]func(context.Context, darn.File, darn.Options) *darn.Result{Check: darn.Check, Fill: darn.Fill, Fix: darn.Fix}

// A Job is a task for a text.
type Job struct {
	Task    Task
	Content string
}

// An Outcome is what a job found.
type Outcome struct {
	Result *darn.Result
	Report string

	content string // that it is about
}

func unknown(reason string) *Outcome {
	return &Outcome{Result: &darn.Result{Status: darn.Unknown, Reason: reason}, Report: "unknown: " + reason}
}

// isFinal reports whether the same job would have the same outcome again.
func (o *Outcome) isFinal() bool { return o.Result.Status != darn.Unknown }

// Do does a job in this process.
func (j Job) Do(ctx context.Context, options darn.Options) *Outcome {
	r := tasks[j.Task](ctx, file(j.Content), options)
	r.Traces = nil // the report has them, cut to a length that can be read
	return &Outcome{Result: r, Report: r.Report(false)}
}

// InChild returns a Config.Run that starts a command for each job. That must call Work with the same timeout, where 0
// stands for none.
func InChild(command []string, timeout time.Duration) func(context.Context, Job) *Outcome {
	return func(ctx context.Context, j Job) *Outcome {
		if timeout > 0 {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(ctx, max(timeout, timeout+childGrace)) // the sum may overflow
			defer cancel()
		}
		child := exec.CommandContext(ctx, command[0], command[1:]...)
		var answer bytes.Buffer
		child.Stdout = &answer
		input, err := child.StdinPipe()
		if err == nil {
			err = child.Start()
		}
		if err != nil {
			return unknown("darn could not start a job: " + err.Error())
		}
		// The input stays open until the child ends; see Work.
		var o Outcome
		err = errors.Join(json.NewEncoder(input).Encode(j), child.Wait(), json.Unmarshal(answer.Bytes(), &o))
		switch {
		case err == nil && o.Result != nil:
			return &o
		case errors.Is(ctx.Err(), context.DeadlineExceeded):
			return unknown("the time limit was reached; raise --timeout")
		}
		return unknown("the job ended without an answer (" + child.ProcessState.String() + "), perhaps for want of memory")
	}
}

// Work reads one job, writes its outcome, and returns an exit status. It gives up when the input ends, so that a job does
// not outlive a server that is killed.
func Work(in io.Reader, out io.Writer, options darn.Options, timeout time.Duration) int {
	var j Job
	if err := json.NewDecoder(in).Decode(&j); err != nil || tasks[j.Task] == nil {
		return darn.Error.ExitCode()
	}
	ctx := context.Background()
	if timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, timeout)
		defer cancel()
	}
	done := make(chan *Outcome, 2)
	go func() { done <- j.Do(ctx, options) }()
	go func() {
		_, _ = io.Copy(io.Discard, in) // an error is an end too
		done <- unknown("the server has ended")
	}()
	if err := json.NewEncoder(out).Encode(<-done); err != nil {
		return darn.Error.ExitCode()
	}
	return 0
}

// outcome returns what a task is known to give for the present text, or nil.
func (d *document) outcome(task Task) *Outcome {
	if o := d.outcomes[task]; o != nil && !d.astray && o.content == d.now.content {
		return o
	}
	return nil
}

// do returns the outcome of a task for a revision, or why ctx has ended. It is called without the lock, and ctx must come
// from that of the revision.
func (s *server) do(ctx context.Context, d *document, rev *revision, task Task) (*Outcome, error) {
	var o *Outcome
	if err := s.unlessEnded(ctx, func() { o = d.outcome(task) }); err != nil || o != nil {
		return o, err
	}
	ctx, done := s.showProgress(ctx, "darn "+string(task)+" "+d.name())
	defer done()
	o = s.Run(ctx, Job{task, rev.content})
	o.content = rev.content
	return o, s.unlessEnded(ctx, func() {
		if o.isFinal() {
			d.outcomes[task] = o
		}
		s.log(messageLog, logEntry(task, d.name(), o))
	})
}
