package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/internal/warn"
	"darn/lower"
)

const easySketch = "int sum(int x, int y) { return ?; }\nvoid main(int16 a, int16 b) { assert(sum(a, b) == a + b); }\n"

// longSketch returns a sketch of some 10 KB that holds, and is nearly all expressions, as one that a program wrote is.
func longSketch() string {
	const inputs = 32
	var params, rising []string
	body := ""
	for i := range inputs {
		params = append(params, fmt.Sprintf("int16 x%d", i))
		if i > 0 {
			rising = append(rising, fmt.Sprintf("(x%d < x%d)", i-1, i))
			body += fmt.Sprintf("  assert(!(%s) || (x0 < x%d));\n", strings.Join(rising, " && "), i)
		}
	}
	return "void main(" + strings.Join(params, ", ") + ") {\n" + body + "}\n"
}

// BenchmarkProcess times what even the easiest run pays. Most of that is paid once, so it takes a process each time.
func BenchmarkProcess(b *testing.B) {
	program, tags := filepath.Join(b.TempDir(), "darn"), ""
	if darn.Solver() == "CaDiCaL" {
		tags = "cadical"
	}
	install := exec.Command("make", "-C", "../..", "install", "TAGS="+tags)
	install.Env = append(os.Environ(), "GOBIN="+filepath.Dir(program))
	if output, err := install.CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, output)
	}
	measure := func(name, input string, args ...string) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				cmd := exec.Command(program, args...)
				cmd.Stdin = strings.NewReader(input)
				if output, err := cmd.CombinedOutput(); err != nil {
					b.Fatalf("%v\n%s", err, output)
				}
			}
		})
	}
	measure("version", "", "--version")
	measure("fill easy", easySketch, "fill", "-")
	measure("check long", longSketch(), "check", "-")
}

// BenchmarkStages times the stages that every verdict passes besides its engine.
func BenchmarkStages(b *testing.B) {
	src, meter := frontend.NewSource("long.sketch", longSketch()), &lower.Meter{Context: b.Context()}
	program, err := frontend.Parse(src)
	if err != nil {
		b.Fatal(err)
	}
	code := lower.Compile(meter, program, lower.Least)
	measure := func(name string, stage func()) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				stage()
			}
		})
	}
	measure("parse", func() { _, _ = frontend.Parse(src) })
	measure("warn", func() { warn.Sketch(program) })
	measure("compile", func() { lower.Compile(meter, program, lower.Least) })
	measure("second opinion", func() { _ = crosscheck.Holds(meter, crosscheck.Proof{Code: code}) })
}
