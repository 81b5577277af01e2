package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/timing"
)

// A probe is a function that runs generated code once, on valid inputs whose secrets memcheck takes for undefined, and
// reports whether the run succeeded. It drives the step function if there is one. testdata/probe has what it calls.

const probeSteps = 6

// Probe returns the probe for a program, as a function called name. It is "" if a run might not return.
func Probe(p *frontend.Program, o Options, name string) string {
	e := newEmitter(p, o)
	if e.noMachine != nil || e.machine != nil && len(e.machine.Awaited) > 0 {
		return ""
	}
	e.temps = map[string]bool{}
	return untagged(e.capture(func() {
		env := e.probeEnv(name)
		e.line(e.pick("func %s() bool {", "static bool %s(void) {"), name)
		var args []string
		for i, v := range p.Entry.Params {
			args = append(args, fmt.Sprint("d_arg", i))
			e.simple(e.pick("var %s", "%s"), e.declarator(args[i], v.Type))
			e.probeFill(e.named(args[i], v.Type), !ListsEverywhere(p, v))
		}
		if e.machine != nil {
			e.probeMachine(env, args)
		} else {
			e.probeEntry(env, args)
		}
		e.line("}\n")
	}))
}

// ListsEverywhere reports whether each constant_time spec lists a parameter. It goes by the text, unlike package secrets.
func ListsEverywhere(p *frontend.Program, param *frontend.Var) bool {
	return !slices.ContainsFunc(p.Specs, func(spec *frontend.Spec) bool {
		return timing.IsPolicy(spec) && !slices.ContainsFunc(spec.Given, func(x *frontend.Expr) bool { return x.At.Text() == param.Name })
	})
}

func (e *emitter) probeFill(v value, secret bool) {
	e.eachLeaf(v, everyType, func(leaf value) {
		picked := callOf("probe_pick", e.number(leaf.typ.Lo).text, e.number(leaf.typ.Hi).text, fmt.Sprint(secret))
		if leaf.typ.Kind == frontend.Bool {
			e.simple("%s = %s == 1", leaf.text, picked)
		} else {
			e.simple("%s = %s", leaf.text, e.conversion(leaf.typ, picked))
		}
		if secret {
			e.simple(e.pick("probe_secret(&%s)", "probe_secret(&%[1]s, sizeof %[1]s)"), leaf.text)
		}
	})
}

// probeEnv writes the input functions, and returns the argument that holds them.
func (e *emitter) probeEnv(name string) string {
	if !e.takesEnv() {
		return ""
	}
	if !e.C {
		e.line("type %s_env struct{ probe_env }", name)
		for _, in := range e.inputs {
			e.line("func (%s_env) %s() (d_value %s, _ error) {", name, in.method, e.typeName(in.typ))
			e.probeFill(e.named("d_value", in.typ), true)
			e.line("return d_value, nil\n}")
		}
		return name + "_env{}"
	}
	n, fields := e.needsOf(e.program.Entry), []string{".context = NULL"}
	for _, in := range e.inputs {
		e.line("static bool %s_%s(void *d_context, %s) {", name, in.method, e.pointerDeclarator("d_value", in.typ))
		e.probeFill(e.pointedTo("d_value", in.typ), true)
		e.line("return true;\n}")
		fields = append(fields, fmt.Sprintf(".%s = %s_%[1]s", in.method, name))
	}
	if n.prints {
		fields = append(fields, ".Print = probe_print")
	}
	if n.draws {
		fields = append(fields, ".random = probe_random")
	}
	return fmt.Sprintf("&(%s){%s}", e.own("env"), strings.Join(fields, ", "))
}

func (e *emitter) probeEntry(env string, args []string) {
	if e.takesReader() {
		args = append([]string{"probe_env{}"}, args...)
	}
	if env != "" {
		args = append([]string{env}, args...)
	}
	t := e.program.Entry.Result
	if e.C {
		if t.Kind != frontend.Void {
			e.simple("%s", e.declarator("d_result", t))
			args = append(args, e.address(e.named("d_result", t)))
		}
		e.simple("return %s == %s", callOf(e.entry, args...), e.own("OK"))
		return
	}
	results := "d_status"
	if t.Kind != frontend.Void {
		results = "_, d_status"
	}
	e.line("%s := %s\nreturn d_status == nil", results, callOf(callOf("probe_opaque", e.entry), args...))
}

func (e *emitter) probeMachine(env string, args []string) {
	m := e.machine
	variable := func(name, typ string) {
		e.line(e.pick("var %[1]s %[2]s\n_ = %[1]s", "%[2]s %[1]s = {0};"), name, typ)
	}
	variable("d_state", e.public("state"))
	variable("d_out", e.public("outputs"))
	variable("d_status", e.pick("error", e.own("status")))
	if len(m.reads) > 0 {
		variable("d_in", e.public("inputs"))
	}
	fill := func() {
		for _, in := range m.reads {
			e.driverEachRead(in, fmt.Sprint(in.most), func(v value) { e.probeFill(v, true) })
		}
	}
	fill()
	if e.needsOf(e.program.Entry).draws {
		args = append([]string{e.pick("probe_env{}", env)}, args...)
	}
	e.driverCallStart(args, callOf("probe_opaque", "New"+e.public("state")))
	succeeds := "d_status == " + e.pick("nil", e.own("OK"))
	goesOn := fmt.Sprintf("d < %d && %s && !d_out.%s", probeSteps, succeeds, e.idiomatic("done"))
	e.loopHead(e.pick("d := 0", "int d = 0"), goesOn, "d++")
	fill()
	e.driverCallStep("probe_opaque(d_state.Step)")
	e.line("}")
	e.simple("return %s", succeeds)
}
