package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const (
	programPackage = "darn/cmd/darn/internal/play/wasm"
	programFile    = "darn.wasm.gz"
	licenceFile    = "licences.txt"
)

// buildProgram returns darn as WebAssembly, with the script that Go needs to run it and the licences of what is in both.
func buildProgram() (files, error) {
	scratch, err := os.MkdirTemp("", "darn-site")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // the site is right either way
	built := filepath.Join(scratch, "darn.wasm")
	// Without paths and the commit, the same source gives the same bytes, and so the same folder.
	if _, err := goForWasm("build", "-tags=", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", built, programPackage); err != nil {
		return nil, err
	}
	program, err := compress(built)
	if err != nil {
		return nil, err
	}
	goRoot, err := goForWasm("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	support, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, fmt.Errorf("this installation of Go lacks its support for WebAssembly: %w", err)
	}
	notices, err := licences(goRoot)
	return files{programFile: program, "wasm_exec.js": support, licenceFile: notices}, err
}

// goForWasm runs the go command, and returns what it prints.
func goForWasm(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0")
	command.Stderr = os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}

// compress packs a file, since many servers would send it as it is, at four times the size.
func compress(path string) ([]byte, error) {
	plain, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write(plain); err != nil {
		return nil, err
	}
	err = w.Close()
	return packed.Bytes(), err
}

// licences returns the notices of Go and of each module in the program, which must go with every copy of it.
func licences(goRoot string) ([]byte, error) {
	listed, err := goForWasm("list", "-tags=", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", programPackage)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	fmt.Fprintf(&out, "%s and wasm_exec.js contain the following software.\n", programFile)
	add := func(name string, notice []byte) { fmt.Fprintf(&out, "\n==== %s ====\n\n%s", name, notice) }
	notice, err := licenceIn(goRoot)
	if err != nil { // some distributions keep it elsewhere
		notice = []byte("Copyright The Go Authors. The terms are those of golang.org/x/text below.\n")
	}
	add("Go", notice)
	for _, module := range slices.Compact(slices.Sorted(strings.SplitSeq(listed, "\n"))) {
		name, dir, _ := strings.Cut(module, " ")
		if notice, err = licenceIn(dir); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		add(name, notice)
	}
	return out.Bytes(), nil
}

func licenceIn(dir string) ([]byte, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if name := strings.ToUpper(entry.Name()); strings.HasPrefix(name, "LICEN") && !entry.IsDir() {
			return os.ReadFile(filepath.Join(dir, entry.Name()))
		}
	}
	return nil, fmt.Errorf("there is no licence in %s", dir)
}
