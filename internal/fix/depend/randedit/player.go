package randedit

import (
	"maps"
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/reference"
)

// Bounds on one run, which are ample for the programs of package randsketch.
const (
	fuel       = 20_000
	steps      = 40
	mostValues = 1 << 10 // of a read, that are listed
)

// A Player runs a program and knows at which place each read is made.
type Player struct {
	*reference.Interpreter
	places map[*frontend.Expr]int // by where condition; the entry's parameters are at 0
}

// NewPlayer changes a program so that each read has a where condition of its own, which is all that the interpreter
// tells of it.
func NewPlayer(p *frontend.Program) *Player {
	always := func() *frontend.Expr { return &frontend.Expr{Op: frontend.OpLit, Type: frontend.BoolType, Value: 1} }
	starts := map[*frontend.Expr]int{}
	visit := func(s *frontend.Stmt) {
		input := s.Value
		if input == nil || input.Op != frontend.OpInput {
			return
		}
		if input.Args == nil {
			input.Args = []*frontend.Expr{always()}
		}
		starts[input.Args[0]] = input.At.Start
		if s.Kind == frontend.If || s.Kind == frontend.Loop {
			coin := &frontend.Var{Type: frontend.BoolType}
			body := []*frontend.Stmt{{Kind: frontend.Declare, Var: coin, Value: input}, {Kind: frontend.Return, Value: coin.Read()}}
			toss := &frontend.Func{Result: frontend.BoolType, Body: &frontend.Stmt{Body: body}}
			s.Value = &frontend.Expr{Op: frontend.OpCall, Type: frontend.BoolType, Func: toss}
		}
	}
	for _, s := range p.Globals {
		visit(s)
	}
	for _, f := range p.Funcs {
		f.Body.Walk(visit)
	}
	order := slices.Compact(slices.Sorted(maps.Values(starts)))
	for where, start := range starts {
		starts[where] = 1 + slices.Index(order, start)
	}
	return &Player{reference.New(p, fuel), starts}
}

// Inputs has the values of the reads at each place. A run adds random ones where it needs more.
type Inputs map[int][][]int64

// Play makes a run. test, which may be nil, is told of each condition.
func (p *Player) Play(inputs Inputs, random *rand.Rand, test func(reference.Test)) *reference.Run {
	made := map[int]int{}
	return p.Run(reference.Environment{Steps: steps, Test: test, Input: func(r reference.Read) ([]int64, reference.Answer) {
		at := p.places[r.Where]
		if made[at] == len(inputs[at]) {
			values := draw(r, random)
			if values == nil {
				return nil, reference.GiveUp
			}
			inputs[at] = append(inputs[at], values)
		}
		made[at]++
		return inputs[at][made[at]-1], reference.Picked
	}})
}

func draw(r reference.Read, random *rand.Rand) []int64 {
	const tries, span = 8, 16
	values := make([]int64, len(r.Cells))
	for range tries {
		for i, t := range r.Cells {
			lo := max(t.Lo, min(t.Hi, 0)-span)
			values[i] = lo + random.Int64N(min(t.Hi, lo+2*span)-lo+1)
		}
		if r.Admits(values) {
			return values
		}
	}
	return r.Find(mostValues)
}
