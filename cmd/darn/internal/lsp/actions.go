package lsp

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"darn"
	"darn/cmd/darn/internal/lsp/outline"
)

// Listing the actions starts no job. How the edit of a chosen one reaches the editor depends on what that can do:
//
//	workspace/applyEdit   the action has a command, which does the job and sends the edit
//	codeAction/resolve    resolving the action does the job, and gives it the edit
//	neither               the command does the job, and from then on the action is listed with its edit
//
// A command comes first because editors let it take its time, and never run it just for a preview.

const (
	commandPrefix = "darn."
	kindQuickFix  = "quickfix"
	// kindSource is for an action away from its place. It stays in reach, and lights no bulb on every line.
	kindSource = "source.darn"
)

var titles = map[Task]string{Fill: "Fill the holes (darn fill)", Fix: "Fix leaks and faults (darn fix)"}

func (s *server) listActions(r *request, params actionParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	} else if params.Range == nil {
		return invalid("%s needs a range", r.Method)
	}
	r.onceRead(d.now, func() {
		actions, commands := []codeAction{}, []*command{}
		for _, task := range d.offeredTasks() {
			if kind := kindWithin(params.Context.Only, d.isPlaceOf(task, *params.Range)); kind != "" {
				action := s.action(d, task, kind)
				actions, commands = append(actions, action), append(commands, action.Command)
			}
		}
		if s.client.Workspace.ApplyEdit && s.client.TextDocument.CodeAction.CodeActionLiteralSupport == nil {
			r.reply(commands)
		} else {
			r.reply(actions)
		}
	})
	return nil
}

// offeredTasks returns those that may change the present text, which has been read.
func (d *document) offeredTasks() []Task {
	p, v := d.now.reading.program, d.presentVerdict()
	switch {
	case p == nil || d.astray:
		return nil
	case len(p.Holes) > 0:
		return []Task{Fill, Fix}
	case v != nil && v.status == darn.Holds:
		return nil
	}
	return []Task{Fix}
}

// isPlaceOf reports whether a range has something that a task would mend.
func (d *document) isPlaceOf(task Task, at textRange) bool {
	if v := d.presentVerdict(); v != nil && (v.status == darn.Violated || v.status == darn.Unrepairable) {
		if slices.ContainsFunc(v.diagnostics, func(d diagnostic) bool { return d.Code != "" && d.Range.touches(at) }) {
			return true
		}
	}
	_, start := d.now.line(d.now.lineAt(d.now.offset(at.Start)))
	last, end := d.now.line(d.now.lineAt(d.now.offset(at.End)))
	onTheseLines := func(h outline.Hole) bool { return start < h.End && h.Start < end+len(last) }
	return task == Fill && slices.ContainsFunc(d.now.reading.outline.Holes, onTheseLines)
}

// kindWithin returns the kind under which an action is listed if only some are asked for, or "".
func kindWithin(only []string, atItsPlace bool) string {
	kinds := []string{kindSource, kindQuickFix}
	if atItsPlace {
		slices.Reverse(kinds)
	}
	for _, kind := range kinds {
		covers := func(asked string) bool { return asked == "" || strings.HasPrefix(kind+".", asked+".") }
		if len(only) == 0 || slices.ContainsFunc(only, covers) {
			return kind
		}
	}
	return ""
}

func (s *server) action(d *document, task Task, kind string) codeAction {
	a := codeAction{Title: titles[task], Kind: kind, Data: &actionData{d.id(), task}}
	if !s.client.Workspace.ApplyEdit {
		if slices.Contains(s.client.TextDocument.CodeAction.ResolveSupport.Properties, "edit") {
			return a
		} else if o := d.outcome(task); o != nil && o.changesText() {
			a.Edit, a.Data = s.editTo(d, o.Result.Source), nil
			if o.isLastResort() {
				a.Title += ", with a last resort"
			}
			return a
		}
	}
	a.Command = &command{a.Title, commandPrefix + string(task), []commandArgs{{d.uri, new(d.now.version)}}}
	return a
}

func (o *Outcome) changesText() bool {
	return o.Result.Status == darn.Filled && o.Result.Source != o.content
}

func (o *Outcome) isLastResort() bool {
	return slices.ContainsFunc(o.Result.Edits, func(e darn.Edit) bool { return e.LastResort })
}

func (s *server) resolveAction(r *request, a codeAction) error {
	if isComplete := a.Edit != nil || a.Command != nil && s.client.Workspace.ApplyEdit; isComplete {
		r.reply(a)
		return nil
	} else if a.Data == nil {
		return invalid("this action is not one of darn's")
	}
	return s.act(r, a.Data.Task, commandArgs{a.Data.URI, &a.Data.Version}, func(ctx context.Context, d *document, o *Outcome) error {
		return s.unlessEnded(ctx, func() {
			a.Command = nil
			if o.changesText() {
				a.Edit = s.editTo(d, o.Result.Source)
			}
			s.show(o.message(d.now.reading))
			r.reply(a)
		})
	})
}

func (s *server) executeCommand(r *request, c command) error {
	task, isOurs := strings.CutPrefix(c.Command, commandPrefix)
	if !isOurs || len(c.Arguments) != 1 {
		return invalid(`the commands are darn.fill and darn.fix, with one argument {"uri": ...}`)
	}
	return s.act(r, Task(task), c.Arguments[0], func(ctx context.Context, d *document, o *Outcome) error {
		var edit *workspaceEdit
		var found *reading
		err := s.unlessEnded(ctx, func() {
			found = d.now.reading
			if o.changesText() {
				edit = s.editTo(d, o.Result.Source)
			}
		})
		if err != nil {
			return err
		}
		kind, message := o.message(found)
		switch {
		case edit == nil:
		case !s.client.Workspace.ApplyEdit:
			message = "Choose the action again to apply this.\n" + message
		default:
			// The edit itself ends ctx, and its change may come before the answer.
			var answer applyResult
			if err := s.conn.Call(context.WithoutCancel(ctx), "workspace/applyEdit", applyParams{titles[Task(task)], edit}, &answer); err != nil {
				return failure(codeRequestFailed, "the editor did not apply the edit: %v", err)
			} else if !answer.Applied {
				kind, message = severityWarning, strings.TrimSpace("The editor did not apply darn's edit. "+answer.FailureReason)
			}
		}
		s.show(kind, message)
		if s.client.Workspace.ApplyEdit {
			edit = nil // or a client might apply it twice
		}
		r.reply(edit)
		return nil
	})
}

// act does the job of an action in the background, and has finish answer the request. It stops any earlier action on the document.
func (s *server) act(r *request, task Task, on commandArgs, finish func(context.Context, *document, *Outcome) error) error {
	d, err := s.document(on.URI)
	dropped := func() {
		s.show(severityInformation, "darn "+string(task)+" was dropped, because the text has changed.")
	}
	switch {
	case err != nil:
		return err
	case titles[task] == "":
		return invalid("there is no action %q", task)
	case d.astray:
		return failure(codeRequestFailed, astrayMessage)
	case on.Version != nil && *on.Version != d.now.version:
		dropped()
		return errModified
	}
	rev := d.now
	r.later(s.jobs.Go, rev, func(ctx context.Context) error {
		select {
		case <-rev.read:
		case <-ctx.Done():
		}
		o, err := s.do(ctx, d, rev, task)
		if err == nil {
			err = finish(ctx, d, o)
		}
		if errors.Is(err, errModified) {
			dropped()
		}
		return err
	})
	if rev.stopAction != nil {
		rev.stopAction(errCancelled)
	}
	rev.stopAction = s.pending[r.ID]
	return nil
}

// message returns what to tell the user of an action's outcome on a text. It is short, since editors have little room for it.
func (o *Outcome) message(r *reading) (severity, string) {
	result := o.Result
	fresh := r.newWarnings(result)
	shown := slices.DeleteFunc(slices.Clone(result.Warnings), func(w darn.Diagnostic) bool { return !r.hasWarning(w) })
	report := statusFirst(retell(o.Report, shown), result.Status)
	switch result.Status {
	case darn.Error:
		return severityError, report
	case darn.Unrepairable:
		headline, _, _ := strings.Cut(report, "\n")
		return severityWarning, headline
	case darn.Unknown:
		return severityWarning, report
	}
	kind := severityInformation
	lines := strings.Split(report, "\n")[:1]
	for _, e := range result.Edits {
		if e.LastResort {
			kind, lines = severityWarning, append(lines, fmt.Sprintf("line %d: this edit is a last resort: it silences an output or skips work", e.Line))
		}
	}
	for _, w := range fresh {
		kind, lines = severityWarning, append(lines, fmt.Sprintf("line %d: %s", w.Line, w.Message))
	}
	if result.Interrupted {
		lines = append(lines, "time ran out while it was being improved; a longer --timeout may give a closer or shorter one")
	}
	return kind, strings.Join(lines, "\n")
}
