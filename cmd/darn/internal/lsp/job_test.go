package lsp

import (
	"bytes"
	"context"
	"io"
	"os/exec"
	"strings"
	"testing"
	"time"

	"darn"
)

func TestAChildThatFailsGivesUnknown(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("sh is not installed")
	}
	for reason, command := range map[string][]string{
		"could not start a job":              {"/no/such/darn"},
		"without an answer (signal: killed)": {"sh", "-c", "kill -9 $$"},
		"without an answer (exit status 0)":  {"sh", "-c", "read job; echo {}"},
	} {
		o := InChild(command, 0)(t.Context(), Job{Check, strings.Repeat("x", 200_000)})
		if o.Result.Status != darn.Unknown || !strings.Contains(o.Report, reason) {
			t.Errorf("%q: %s", command, o.Report)
		}
	}
	deaf := []string{"sh", "-c", "exec sleep 1000"}
	if o := InChild(deaf, time.Nanosecond)(t.Context(), Job{Task: Check}); !strings.Contains(o.Report, "the time limit was reached") {
		t.Errorf("a child that ignores its limit: %s", o.Report)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	InChild(deaf, 0)(ctx, Job{Task: Check}) // it must return
}

func TestAJobEndsWithItsServer(t *testing.T) {
	const endless = "endless"
	tasks[endless] = func(context.Context, darn.File, darn.Options) *darn.Result {
		<-t.Context().Done()
		return &darn.Result{}
	}
	var out bytes.Buffer
	Work(strings.NewReader(asJSON(Job{Task: endless})), &out, darn.Options{}, 0)
	if !strings.Contains(out.String(), "the server has ended") {
		t.Error(out.String())
	}
	if Work(strings.NewReader(`{"Task": "dance"}`), io.Discard, darn.Options{}, 0) == 0 {
		t.Error("an unknown task was taken")
	}
}
