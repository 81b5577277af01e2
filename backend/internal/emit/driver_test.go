package emit

import (
	"fmt"

	"darn/backend/internal/emit/steps"
	"darn/frontend"
)

// A driver is a main that runs a machine on random inputs, some of them out of range, and logs what happens:
//
//	line TEXT        a line is printed
//	result N         the next single value of the result
//	read I N N ...   the run has taken these values for name number I
//	done             it has ended
//	changed          a refused input has changed the state
//
// Its one argument picks the inputs.

const (
	goDriver = `package main

import ("fmt"; "os")

var driverSeed = uint64(os.Args[1][0])

func driverRandom() uint64 { driverSeed = driverSeed*6364136223846793005 + 1442695040888963407; return driverSeed>>33 | driverSeed<<31 }

func driverPick(lo, hi, stray int64) int64 {
	if n := driverRandom(); n%16 == 0 { return hi + stray } else if hi-lo+1 != 0 { return lo + int64(driverRandom()%uint64(hi-lo+1)) }
	return int64(driverRandom())
}
`
	cDriver = `
#include <stdio.h>
#include <string.h>
static uint64_t driver_seed;
static uint64_t driver_random(void) {
    driver_seed = driver_seed * 6364136223846793005u + 1442695040888963407u;
    return driver_seed >> 33 | driver_seed << 31;
}
int64_t driver_pick(int64_t lo, int64_t hi, int64_t stray) {
    uint64_t count = (uint64_t)hi - (uint64_t)lo + 1;
    return driver_random() % 16 == 0 ? hi + stray : count != 0 ? lo + (int64_t)(driver_random() % count) : (int64_t)driver_random();
}
`
	driverSteps = 24
)

// Driver returns the driver for a program, and the names that the log numbers. In Go it is a file of its own, and in
// C it follows the generated code. It is "" if there is no machine, or if a step might not return.
func Driver(p *frontend.Program, o Options) (code string, names []steps.Input) {
	e := newEmitter(p, o)
	m := e.machine
	if m == nil || len(m.Awaited) > 0 {
		return "", nil
	}
	e.temps = map[string]bool{}
	for _, v := range p.Entry.Params {
		names = append(names, steps.Input{Name: v.Name, Type: v.Type})
	}
	for _, in := range m.reads {
		names = append(names, in.Input)
	}
	return untagged(e.pick(goDriver, cDriver) + e.capture(e.driverMain)), names
}

func (e *emitter) driverMain() {
	m, params := e.machine, e.program.Entry.Params
	e.line("%s", e.pick("func main() {", "int main(int argc, char **argv) {\ndriver_seed = (uint64_t)argv[argc - 1][0];"))
	variable := func(name, typ string) {
		e.line(e.pick("var %[1]s %[2]s\n_ = %[1]s", "%[2]s %[1]s = {0};\n(void)%[1]s;"), name, typ)
	}
	variable("d_state", e.public("state"))
	variable("d_before", e.public("state"))
	variable("d_out", e.public("outputs"))
	variable("d_status", e.pick("error", e.own("status")))
	variable("d_started", "bool")
	if len(m.reads) > 0 {
		variable("d_in", e.public("inputs"))
	}
	var args []value
	for i, v := range params {
		args = append(args, e.named(fmt.Sprint("d_arg", i), v.Type))
		e.simple(e.pick("var %s", "%s"), e.declarator(args[i].text, v.Type))
	}
	e.line(e.pick("for d := 0; d < %d; d++ {", "for (int d = 0; d < %d; d++) {"), driverSteps)
	for _, in := range m.reads {
		e.driverEachRead(in, fmt.Sprint(in.most), e.driverFill)
	}
	e.simple("%s", e.pick("d_before = d_state", "memcpy(&d_before, &d_state, sizeof d_state)"))
	e.branch(e.named("d_started", frontend.BoolType), e.driverStep, func() { e.driverStart(args) })
	e.when(e.named("d_status != "+e.pick("nil", e.own("OK")), frontend.BoolType), func() {
		changed := e.pick("d_before != d_state", "memcmp(&d_before, &d_state, sizeof d_state) != 0")
		e.when(e.named(changed, frontend.BoolType), func() { e.driverLog(`changed\n`) })
		e.simple("continue")
	})
	e.when(e.named("!d_started", frontend.BoolType), func() {
		for i, arg := range args {
			e.driverLogRead(i, arg)
		}
	})
	e.simple("d_started = true")
	e.driverLogOutputs()
	e.line("}\n}")
}

func (e *emitter) driverStart(args []value) {
	var list []string
	if e.needsOf(e.program.Entry).draws {
		list = append(list, e.pick("nil", "NULL"))
	}
	for _, arg := range args {
		e.driverFill(arg)
		list = append(list, arg.text)
	}
	e.driverCallStart(list, "New"+e.public("state"))
}

// driverCallStart begins a run, with the arguments up to the inputs. inGo is the function that Go calls.
func (e *emitter) driverCallStart(list []string, inGo string) {
	m := e.machine
	if m.startReads() {
		list = append(list, e.pick("d_in", "&d_in"))
	}
	switch {
	case e.C && m.startHasOutputs():
		list = append(list, "&d_out")
		fallthrough
	case e.C:
		e.simple("d_status = %s", callOf(e.public("start"), append([]string{"&d_state"}, list...)...))
	case m.startHasOutputs():
		e.line("d_state, d_out, d_status = %s", callOf(inGo, list...))
	default:
		e.line("d_state, d_status = %s", callOf(inGo, list...))
	}
}

func (e *emitter) driverStep() { e.driverCallStep("d_state.Step") }

func (e *emitter) driverCallStep(inGo string) {
	in := ""
	if e.machine.stepReads() {
		in = e.pick("d_in", "&d_in, ")
	}
	if e.C {
		e.simple("d_status = %s(&d_state, %s&d_out)", e.public("step"), in)
	} else {
		e.line("d_out, d_status = %s(%s)", inGo, in)
	}
}

func (e *emitter) driverLogOutputs() {
	m := e.machine
	out := func(word string) string { return "d_out." + e.idiomatic(word) }
	for i, in := range m.reads {
		e.driverEachRead(in, out("used")+"."+in.field, func(v value) { e.driverLogRead(len(e.program.Entry.Params)+i, v) })
	}
	logLine := func(line string) {
		if e.C {
			e.line("char d_text[4096];\n%s(&%s, d_text, sizeof d_text);", e.public("format"), line)
			line = "d_text"
		}
		e.driverLog(`line %s\n`, line)
	}
	if m.most.Lines == 1 {
		e.when(e.named(out("printed"), frontend.BoolType), func() { logLine(out("line")) })
	} else if m.most.Lines > 1 {
		e.driverLoop(out("count"), func() { logLine(out("lines") + "[d_i]") })
	}
	e.when(e.named(out("done"), frontend.BoolType), func() {
		if t := e.program.Entry.Result; t.Kind != frontend.Void {
			e.driverLogResult(e.named(out("result"), t))
		}
		e.driverLog(`done\n`)
		e.simple("break")
	})
}

// driverLogResult logs a result as numbers, but for its strings.
func (e *emitter) driverLogResult(v value) {
	e.eachLeaf(v, everyType, func(leaf value) {
		if leaf.typ.Kind == frontend.String {
			e.driverLog(`result %s\n`, e.pick(leaf.text, leaf.bytes))
			return
		}
		e.driverLog("result")
		e.driverLogLeaf(leaf)
		e.driverLog(`\n`)
	})
}

func (e *emitter) driverLoop(count string, body func()) {
	e.line(e.pick("for d_i := 0; d_i < %s; d_i++ {", "for (int d_i = 0; d_i < %s; d_i++) {"), count)
	body()
	e.line("}")
}

func (e *emitter) driverEachRead(in machineInput, count string, body func(value)) {
	place := "d_in." + in.field
	if in.most > 1 {
		place += "[d_i]"
	}
	e.driverLoop(count, func() { body(e.named(place, in.Type)) })
}

func (e *emitter) driverFill(v value) {
	e.eachLeaf(v, everyType, func(leaf value) {
		stray := "0"
		if t := leaf.typ; e.canBeOutside(t) && t.Hi < repOf(t).hi || t.Kind == frontend.Enum {
			stray = "1"
		}
		picked := callOf(e.pick("driverPick", "driver_pick"), e.number(leaf.typ.Lo).text, e.number(leaf.typ.Hi).text, stray)
		if leaf.typ.Kind == frontend.Bool {
			e.simple("%s = %s == 1", leaf.text, picked)
		} else {
			e.simple("%s = %s", leaf.text, e.conversion(leaf.typ, picked))
		}
	})
}

func (e *emitter) driverLogRead(name int, v value) {
	e.driverLog(fmt.Sprint("read ", name))
	e.eachLeaf(v, everyType, e.driverLogLeaf)
	e.driverLog(`\n`)
}

func (e *emitter) driverLogLeaf(leaf value) {
	switch {
	case e.C:
		e.driverLog(" %lld", "(long long)"+leaf.text)
	case leaf.typ.Kind == frontend.Bool:
		e.driverLog(" %d", "map[bool]int{true: 1}["+leaf.text+"]")
	default:
		e.driverLog(" %d", "int64("+leaf.text+")")
	}
}

func (e *emitter) driverLog(format string, args ...string) {
	e.simple("%s", callOf(e.pick("fmt.Printf", "printf"), append([]string{`"` + format + `"`}, args...)...))
}
