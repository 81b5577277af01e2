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

// read reads the named files; "-" is standard input.
func (s *invocation) read(names ...string) ([]darn.File, error) {
	var files []darn.File
	for _, name := range names {
		var data []byte
		var err error
		switch {
		case name != "-":
			data, err = readFile(name)
		case s.readStdin:
			err = errors.New("standard input can be read only once")
		default:
			name, s.readStdin = "<stdin>", true
			data, err = readAll(name, os.Stdin)
		}
		if err != nil {
			return nil, err
		}
		files = append(files, darn.File{Name: name, Data: data})
	}
	return files, nil
}

func readFile(name string) ([]byte, error) {
	in, err := os.Open(name)
	if err != nil {
		return nil, fileError("read", name, err)
	}
	return readAll(name, in)
}

// readAll stops just past the largest size allowed, which the library then refuses.
func readAll(name string, in io.ReadCloser) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(in, darn.MaxModelSize+1))
	_ = in.Close() // it was only read
	if err != nil {
		return nil, fileError("read", name, err)
	}
	return data, nil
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
	if isStandardOutput(name) {
		s.product = data
		return r
	}
	if err := replaceFile(name, data); err != nil {
		return darn.Failure(fileError("write", name, err))
	}
	return r
}

const newFileMode fs.FileMode = 0o666 // before the umask

const interruptedStatus = 130 // as a shell reports SIGINT

// replaceFile writes a file whole or not at all. It keeps the mode, and follows a symbolic link.
func replaceFile(name string, data []byte) error {
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	old, err := os.Stat(name)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		return os.WriteFile(name, data, newFileMode) // a device or a pipe cannot be replaced
	}
	release := holdInterrupts() // until the temporary file is gone
	defer release()
	mode := newFileMode
	if exists {
		mode = old.Mode().Perm()
	}
	tempName := filepath.Join(filepath.Dir(name), fmt.Sprintf(".darn-%x", rand.Uint64()))
	temp, err := os.OpenFile(tempName, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = temp.Write(data)
	if err == nil && exists {
		err = temp.Chmod(old.Mode()) // the umask may have taken some of it
	}
	err = errors.Join(err, temp.Sync(), temp.Close())
	if err == nil {
		err = os.Rename(tempName, name)
	}
	if err != nil {
		_ = os.Remove(tempName) // the first error is the one to report
	}
	return err
}

// holdInterrupts makes an interrupt wait until release is called, which then ends the program.
func holdInterrupts() (release func()) {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt, syscall.SIGTERM)
	return func() {
		signal.Stop(interrupts)
		if len(interrupts) > 0 {
			os.Exit(interruptedStatus)
		}
	}
}

// overwritten returns an output that is also an input or another output, or "".
func overwritten(inputs []string, outputs ...string) string {
	for i, out := range outputs {
		for _, other := range slices.Concat(inputs, outputs[:i]) {
			sameName := out == other && !isStandardOutput(out) // also if there is no such file yet
			if sameName || sameRegularFile(out, other) {
				return out
			}
		}
	}
	return ""
}

func isStandardOutput(name string) bool { return name == "" || name == "-" }

func sameRegularFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil || !first.Mode().IsRegular() {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}
