package emit_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"darn/backend/internal/emit"
)

// These tests run constant-time code under valgrind's memcheck, with the secrets marked undefined. It then reports each
// branch on a secret and each address that depends on one. All subjects go into one program, so that it starts seldom.

// A finding is what a harness says of one probe.
type finding struct{ errors, succeeded, differed int }

func needMemcheck(t *testing.T, tools ...string) {
	t.Helper()
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		t.Skip("the harness is written for Linux on x86-64")
	}
	need(t, append(tools, "valgrind")...)
}

// memcheck runs a harness, and returns a finding for each of its probes.
func memcheck(t *testing.T, binary string, probes int) (findings []finding, log string) {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), "valgrind", "-q", "--sigill-diagnostics=yes", "--error-limit=no", "--num-callers=3", "--fair-sched=yes", binary)
	// Go's runtime must keep still, and do without an instruction that valgrind lacks on some processors.
	cmd.Env = append(os.Environ(), "GOGC=off", "GOMAXPROCS=1", "GODEBUG=asyncpreemptoff=1,cpu.rdtscp=off")
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	for line := range strings.Lines(string(out)) {
		var f finding
		if _, err := fmt.Sscan(line, &f.errors, &f.succeeded, &f.differed); err == nil {
			findings = append(findings, f)
		}
	}
	if err != nil || len(findings) != probes {
		t.Fatalf("%v after %d of %d probes\n%s", err, len(findings), probes, &stderr)
	}
	return findings, stderr.String()
}

// reportsOn returns what memcheck has said of the functions with some prefix.
func reportsOn(log, prefix string) (reports string) {
	names := regexp.MustCompile(`(?i)\b` + prefix + `\D`)
	for _, report := range regexp.MustCompile(`(?m)^==\d+== \n`).Split(log, -1) {
		if names.MatchString(report) {
			reports += report
		}
	}
	return reports
}

// judge checks the findings of one build. It need not show the leaks of the sketches with some names.
func judge(t *testing.T, probed []subject, findings []finding, log string, unseen ...string) {
	t.Helper()
	// Compilers may multiply in place of a division by a constant, and move conditionally in place of a short branch.
	unseen = append(unseen, "secret_division.sketch", "square_and_multiply.sketch")
	cutShort := 0
	for i, s := range probed {
		f := findings[i]
		switch {
		case s.role == unrepaired && f.errors == 0 && !slices.Contains(unseen, filepath.Base(s.file.Name)):
			t.Errorf("memcheck misses the leak in %s", s.file.Name)
		case s.role != unrepaired && f.errors > 0:
			t.Errorf("%s, which is %s, leaks:\n%s\n%s", s.file.Name, s.prefix, reportsOn(log, s.prefix), s.file.Data)
		case s.role == excused && f.differed == 0:
			t.Errorf("the hook hides the leak in %s", s.file.Name)
		case s.role == proved && s.listsOnlyParameters() && f.differed > 0:
			t.Errorf("%s releases a secret:\n%s", s.file.Name, s.file.Data)
		case f.succeeded == 0:
			cutShort++
		}
	}
	t.Logf("%d sketches are probed, of which %d always refuse an input", len(probed), cutShort)
	if cutShort > len(probed)/4 {
		t.Error("that is too many")
	}
}

// A build's header lists what it does not cover, by these words.
const (
	printGap  = "making the text"
	stringGap = "comparing or joining strings"
	choiceGap = "the choice between strings"
)

var (
	enumName = regexp.MustCompile(`, (\w+_names)\[`)
	division = regexp.MustCompile(`(?m)^\ti?div([bwlq])\t([^#\n]+).*$`)
)

// withoutFormatting returns C that computes what it would print, and makes no text of it.
func withoutFormatting(source string) string {
	source = strings.NewReplacer("snprintf(", "probe_format(", ` ? "true" : "false"`, "").Replace(source)
	return enumName.ReplaceAllString(source, ", &$1[")
}

// withVisibleDivisions puts a branch on each operand before every division, since memcheck has nothing against one.
func withVisibleDivisions(assembly string) string {
	const branch = "\tjo 9f\n\tnop\n9:\n"
	dividends := map[string]string{"b": "%al", "w": "%ax", "l": "%eax", "q": "%rax"}
	return division.ReplaceAllStringFunc(assembly, func(instruction string) string {
		parts := division.FindStringSubmatch(instruction)
		size, divisor := parts[1], parts[2]
		return "\tcmp" + size + "\t$1, " + divisor + "\n" + branch + "\tcmp" + size + "\t$1, " + dividends[size] + "\n" + branch + instruction
	})
}

// writeProbedC writes all.c, which includes the code of each subject, and the probes.h for harness.c.
func writeProbedC(t *testing.T, dir string) (probed []subject) {
	all := "#include <stddef.h>\nvoid probe_release(void *, size_t);\nint probe_format(char *, size_t, const char *, ...);\n"
	var probes, names string
	for _, s := range subjects(t) {
		o := emit.Options{C: true, Prefix: s.prefix, Header: s.prefix + ".h", Longest: s.longest}
		source, header := s.write(t, o)
		probe := emit.Probe(s.program, o, "probe_"+s.prefix)
		if probe == "" || strings.Contains(source, stringGap) {
			continue
		}
		if strings.Contains(source, printGap) {
			source = withoutFormatting(source)
		}
		write(t, filepath.Join(dir, s.prefix+".c"), source)
		write(t, filepath.Join(dir, o.Header), header)
		all += "#undef DARN_DECLASSIFY\n"
		if s.isHooked() {
			all += "#define DARN_DECLASSIFY probe_release\n"
		}
		all += `#include "` + s.prefix + ".c\"\n"
		probes += `#include "` + o.Header + "\"\n" + probe
		names += "probe_" + s.prefix + ", "
		probed = append(probed, s)
	}
	write(t, filepath.Join(dir, "all.c"), all)
	write(t, filepath.Join(dir, "probes.h"), probes+"static bool (*const probes[])(void) = {"+names+"};\n")
	write(t, filepath.Join(dir, "harness.c"), read(t, "testdata/probe/harness.c"))
	return probed
}

func TestCompiledCKeepsItsSecrets(t *testing.T) {
	needMemcheck(t, "cc")
	dir := workspace(t)
	probed := writeProbedC(t, dir)
	tool(t, dir, "cc", "-c", "harness.c")
	for _, compiler := range []string{"gcc", "clang"} {
		for _, flags := range []string{"-O0", "-O2", "-O3", "-Os", "-O2 -DDARN_NO_ASM"} {
			name := compiler + strings.ReplaceAll(flags, " ", "")
			t.Run(name, func(t *testing.T) {
				need(t, compiler)
				t.Parallel()
				tool(t, dir, strings.Fields(compiler+" -std=c11 -S all.c -o "+name+".s "+flags)...)
				assembly := filepath.Join(dir, name+".s")
				write(t, assembly, withVisibleDivisions(read(t, assembly)))
				tool(t, dir, compiler, "-o", name, assembly, "harness.o")
				findings, log := memcheck(t, filepath.Join(dir, name), len(probed))
				judge(t, probed, findings, log)
			})
		}
	}
}

// writeProbedGo writes a package with the code of each subject, its probe, and the harness.
func writeProbedGo(t *testing.T, dir string) (probed []subject) {
	var probes, names string
	for _, s := range subjects(t) {
		o := emit.Options{Package: "main", Prefix: strings.ToUpper(s.prefix)}
		source, _ := s.write(t, o)
		probe := emit.Probe(s.program, o, "probe_"+s.prefix)
		if probe == "" || strings.Contains(source, stringGap) || strings.Contains(source, choiceGap) {
			continue
		}
		if strings.Contains(source, printGap) && strings.Contains(source, "fmt.Sprintf(") {
			source = strings.ReplaceAll(source, "fmt.Sprintf(", "probe_format(") + "\nvar _ = fmt.Sprint\n"
		}
		if s.isHooked() {
			source = strings.Replace(source, "(v T) T { return v }", "(v T) T { return probe_release(v) }", 1)
		}
		write(t, filepath.Join(dir, s.prefix+".go"), source)
		probes += probe
		names += "probe_" + s.prefix + ", "
		probed = append(probed, s)
	}
	write(t, filepath.Join(dir, "probes.go"), "package main\n"+probes+"var probes = []func() bool{"+names+"}\n")
	for _, name := range []string{"harness.go", "request_amd64.s"} {
		write(t, filepath.Join(dir, name), read(t, "testdata/probe/"+name))
	}
	return probed
}

func TestCompiledGoKeepsItsSecrets(t *testing.T) {
	needMemcheck(t)
	dir := workspace(t)
	probed := writeProbedGo(t, dir)
	for name, flags := range map[string]string{"optimised": "", "plain": "-N -l"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			tool(t, dir, "go", "build", "-gcflags="+flags, "-ldflags=-w", "-o", name)
			findings, log := memcheck(t, filepath.Join(dir, name), len(probed))
			judge(t, probed, findings, log, variableDivisor.Name) // only its listing shows Go's divisions
		})
	}
}
