package job

import (
	"context"

	"darn"
	"darn/internal/mark"
)

// try marks the fillings that a student has typed, as `darn check --against` does a file.
func try(ctx context.Context, r Request, options darn.Options) reply {
	p, err := parse(r.Source)
	if err != nil {
		return reply{Result: darn.Failure(err)}
	}
	text, err := mark.NewExercise(p, nil).Write(r.Fillings)
	if err != nil {
		return reply{Result: darn.Failure(err)}
	}
	exercise, answer := darn.File{Name: fileName, Data: []byte(r.Source)}, darn.File{Name: fileName, Data: []byte(text)}
	marked := darn.Mark(ctx, exercise, []darn.File{answer}, darn.MarkOptions{Options: options})
	marked.Answers = nil // the same again
	return reply{Result: marked}
}
