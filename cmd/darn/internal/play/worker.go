package play

import (
	"context"
	"encoding/json"
	"io"

	"darn"
	"darn/cmd/darn/internal/play/job"
)

// WorkerCommand is the argument that makes the program call Work.
const WorkerCommand = "(playground job)"

// Work reads one job, writes its reply, and returns an exit status.
func Work(in io.Reader, out io.Writer) int {
	var j job.Job
	if err := json.NewDecoder(in).Decode(&j); err != nil {
		return darn.Error.ExitCode()
	}
	confine(j.Limits.Memory)
	if err := j.Do(context.Background(), out); err != nil {
		return darn.Error.ExitCode()
	}
	return 0
}
