package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"syscall"

	"darn"
)

// read reads the named files; "-" is standard input. It stops just past the largest size allowed, which
// the library then refuses.
func (s *invocation) read(names ...string) ([]darn.File, error) {
	var files []darn.File
	for _, name := range names {
		in := os.Stdin
		var err error
		switch {
		case name != "-":
			in, err = os.Open(name)
		case s.readStdin:
			return nil, errors.New("standard input can be read only once")
		default:
			name, s.readStdin = "<stdin>", true
		}
		var data []byte
		if err == nil {
			data, err = io.ReadAll(io.LimitReader(in, darn.MaxModelSize+1))
			_ = in.Close() // it was only read
		}
		if err != nil {
			return nil, fileError("read", name, err)
		}
		files = append(files, darn.File{Name: name, Data: data})
	}
	return files, nil
}

func fileError(verb, name string, err error) error {
	var path *fs.PathError
	var link *os.LinkError
	if errors.As(err, &path) {
		err = path.Err
	} else if errors.As(err, &link) {
		err = link.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, name, err)
}

// deliver sends the product to a file, or to standard output if name is "" or "-". It returns r, or the
// failure to write.
func (s *invocation) deliver(r *darn.Result, name string, data []byte) *darn.Result {
	s.finishing.Lock()
	defer s.finishing.Unlock()
	if name == "" || name == "-" {
		s.product = data
	} else if err := replaceFile(name, data); err != nil {
		return darn.Failure(fileError("write", name, err))
	}
	return r
}

// replaceFile writes a file whole or not at all. It keeps the mode, and follows a symbolic link.
func replaceFile(name string, data []byte) error {
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	old, statErr := os.Stat(name)
	if statErr == nil && !old.Mode().IsRegular() {
		return os.WriteFile(name, data, 0o666) // a device or a pipe cannot be replaced
	}
	// An interrupt waits until the temporary file is gone.
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	defer func() {
		if signal.Stop(interrupts); len(interrupts) > 0 {
			os.Exit(130)
		}
	}()
	mode := fs.FileMode(0o666)
	if statErr == nil {
		mode = old.Mode().Perm()
	}
	temp, err := os.OpenFile(filepath.Join(filepath.Dir(name), fmt.Sprintf(".darn-%x", rand.Uint64())), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if _, err = temp.Write(data); err == nil && statErr == nil {
		err = temp.Chmod(old.Mode())
	}
	if err = errors.Join(err, temp.Sync(), temp.Close()); err == nil {
		err = os.Rename(temp.Name(), name)
	}
	if err != nil {
		_ = os.Remove(temp.Name()) // the first error is the one to report
	}
	return err
}

// overwritten returns an output that is also an input or another output, or "".
func overwritten(inputs []string, outputs ...string) string {
	for i, out := range outputs {
		target, err := os.Stat(out)
		for _, other := range slices.Concat(inputs, outputs[:i]) {
			if info, otherErr := os.Stat(other); out != "" && out != "-" && out == other || err == nil && otherErr == nil && target.Mode().IsRegular() && os.SameFile(info, target) {
				return out
			}
		}
	}
	return ""
}
