//go:build js && wasm

// Wasm is darn as the static site runs it, in a Web Worker. It defines one JavaScript function, darnJob(job, reply), which
// takes a job.Job as JSON and later calls reply with the answer as JSON. site/web/worker.js is the other side.
//
// It must not import net/http, which would add megabytes to what each visitor downloads.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall/js"

	"darn"
	"darn/cmd/darn/internal/play/job"
)

const (
	// ballastSize keeps the first collections apart, since they have no other core to run on.
	ballastSize   = 16 << 20
	headroomShare = 4 // the collector's limit is 1/4 above darn's own, which should be met first
)

func main() {
	ballast := make([]byte, ballastSize)
	defer runtime.KeepAlive(ballast)
	js.Global().Set("darnJob", js.FuncOf(func(_ js.Value, args []js.Value) any {
		text, reply := args[0].String(), args[1]
		go func() { reply.Invoke(answer(text)) }() // a function that JavaScript calls must not block, and a job may
		return nil
	}))
	select {}
}

func answer(text string) string {
	var j job.Job
	if err := json.Unmarshal([]byte(text), &j); err != nil {
		return failure(fmt.Errorf("the job is malformed: %w", err))
	}
	debug.SetMemoryLimit(j.Limits.Memory + j.Limits.Memory/headroomShare)
	var out strings.Builder
	if err := j.Do(context.Background(), &out); err != nil {
		return failure(err)
	}
	return out.String()
}

func failure(err error) string {
	text, _ := json.Marshal(darn.Result{Status: darn.Error, Reason: err.Error()}) // plain data always encodes
	return string(text)
}
