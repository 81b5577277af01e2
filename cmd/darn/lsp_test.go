package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"
)

// editorPatience only turns a hang into a failure.
const editorPatience = 3 * time.Minute

// The script is run once with the lines of the manual as init.lua, and once with the manual's other way.
func TestNeovim(t *testing.T) {
	if _, err := exec.LookPath("nvim"); err != nil {
		t.Skip("nvim is not installed, so the language server is not tested with it")
	}
	top, err := filepath.Abs(root)
	must(t, err)
	manual, err := os.ReadFile(root + "/docs/editors.md")
	must(t, err)
	plugin, err := os.ReadFile(root + "/editors/neovim/plugin/darn.lua")
	must(t, err)
	blocks := regexp.MustCompile("(?s)```lua\n(.*?)```").FindAllStringSubmatch(string(manual), -1)
	if len(blocks) != 2 || blocks[0][1] != string(plugin) {
		t.Fatal("docs/editors.md must show editors/neovim/plugin/darn.lua, and then how to load it")
	}
	for name, lines := range map[string]string{"lines": blocks[0][1], "plugin": strings.Replace(blocks[1][1], "/path/to/darn", top, 1)} {
		t.Run(name, func(t *testing.T) {
			home := t.TempDir()
			must(t, os.WriteFile(filepath.Join(home, "init.lua"), []byte(lines), 0o600))
			ctx, cancel := context.WithTimeout(t.Context(), editorPatience)
			defer cancel()
			nvim := exec.CommandContext(ctx, "nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", "lua dofile(vim.env.SCRIPT)", "-c", "cquit")
			nvim.Dir = home
			nvim.Env = append(os.Environ(), "SCRIPT="+top+"/cmd/darn/testdata/neovim.lua", "SKETCHES="+top+"/sketches", "SETUP="+name)
			for _, kind := range []string{"CONFIG", "DATA", "CACHE", "STATE"} {
				nvim.Env = append(nvim.Env, "XDG_"+kind+"_HOME="+home)
			}
			if output, err := nvim.CombinedOutput(); err != nil || !strings.Contains(string(output), "all steps passed") {
				t.Errorf("%v\n%s", err, output)
			}
		})
	}
}

// The limit on time is for each job, and passes without ending the server. Nothing but messages is written, whatever the flags.
func TestLanguageServerOutlivesItsTimeLimit(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), editorPatience)
	defer cancel()
	server := exec.CommandContext(ctx, "darn", "--json", "lsp", "--stdio", "--verbose", "--timeout", "1ns", "--clientProcessId=1")
	input, err := server.StdinPipe()
	must(t, err)
	pipe, err := server.StdoutPipe()
	must(t, err)
	must(t, server.Start())
	output := bufio.NewReader(pipe)
	exchange := func(fields, awaited string) {
		t.Helper()
		body := `{"jsonrpc": "2.0", ` + fields + `}`
		_, err := fmt.Fprintf(input, "Content-Length: %d\r\n\r\n%s", len(body), body)
		must(t, err)
		for got := []byte{}; !strings.Contains(string(got), awaited); {
			var length int
			_, err := fmt.Fscanf(output, "Content-Length: %d\r\n\r\n", &length)
			must(t, err)
			got = make([]byte, length)
			_, err = io.ReadFull(output, got)
			must(t, err)
			must(t, json.Unmarshal(got, new(json.RawMessage)))
		}
	}
	exchange(`"id": 1, "method": "initialize", "params": {}`, "capabilities")
	exchange(`"method": "textDocument/didOpen", "params": {"textDocument": {"uri": "u", "text": "void main() {}"}}`,
		`"message":"unknown: the time limit was reached`)
	time.Sleep(2 * timeoutGrace) // by which any other command has been ended
	exchange(`"id": 2, "method": "shutdown"`, `"id":2`)
	exchange(`"method": "exit"`, "")
	rest, err := io.ReadAll(output)
	must(t, err)
	if err := server.Wait(); err != nil || len(rest) > 0 {
		t.Errorf("it ended with %v, after writing %q", err, rest)
	}
}
