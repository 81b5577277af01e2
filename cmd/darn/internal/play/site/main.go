// Site writes the playground as static files, for `make site DIR=...`:
//
//	index.html     the page of `darn play`, with its addresses pointing into the folder below, and the site's additions
//	darn-HASH/     all else: the page's files, those of web/ here, the library, darn as WebAssembly, and the licences
//
// The folder is named after its content. So a browser's cache cannot mix two versions, and a later run can tell a folder
// that it may remove from one that somebody has changed.
//
// program.go builds darn, page.go gathers the page, and folder.go writes both.
package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
)

// files holds contents by their paths, with slashes.
type files map[string][]byte

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "make site:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) != 1 || args[0] == "" {
		return errors.New("give the folder, as in: make site DIR=out")
	}
	dir, err := expandHome(args[0])
	if err != nil {
		return err
	}
	if err := prepare(dir); err != nil {
		return err
	}
	index, assets, err := gatherPage()
	if err != nil {
		return err
	}
	program, err := buildProgram()
	if err != nil {
		return err
	}
	maps.Copy(assets, program)
	index, err = adaptIndex(index, assets)
	if err != nil {
		return err
	}
	if err := write(dir, index, assets); err != nil {
		return err
	}
	size := len(index)
	for _, content := range assets {
		size += len(content)
	}
	fmt.Printf("The site is in %s (%.1f MB). Copy that folder to a web server, or run this in it: python3 -m http.server\n", dir, float64(size)/1e6)
	return nil
}

// expandHome reads ~/ as the home folder, which most shells leave undone after DIR=.
func expandHome(dir string) (string, error) {
	rest, inHome := strings.CutPrefix(dir, "~/")
	if !inHome {
		return dir, nil
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, rest), err
}
