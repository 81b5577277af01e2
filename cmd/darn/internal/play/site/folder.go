package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// hashBytes of a SHA-256 name a version.
const hashBytes = 6

var versionName = regexp.MustCompile(fmt.Sprintf("^darn-[0-9a-f]{%d}$", 2*hashBytes))

// folderName returns the name of the folder that holds exactly these files.
func folderName(assets files) string {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(assets)) {
		hash.Write(fmt.Appendf(nil, "%q %d\n", name, len(assets[name])))
		hash.Write(assets[name])
	}
	return fmt.Sprintf("darn-%x", hash.Sum(nil)[:hashBytes])
}

// prepare makes the folder, and refuses one in which the site would replace somebody's page.
func prepare(dir string) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	path := filepath.Join(dir, indexFile)
	index, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err == nil && !bytes.Contains(index, []byte(signature)):
		return fmt.Errorf("%s is not darn's, and would be lost; give another folder, such as %s", path, filepath.Join(dir, "darn"))
	}
	return err
}

// write puts the site into a prepared folder. The page comes last, so that a server shows a whole version at any moment.
func write(dir string, index []byte, assets files) error {
	current := folderName(assets)
	for name, content := range assets {
		if err := replaceFile(filepath.Join(dir, current, filepath.FromSlash(name)), content); err != nil {
			return err
		}
	}
	if err := replaceFile(filepath.Join(dir, indexFile), index); err != nil {
		return err
	}
	return removeEarlier(dir, current)
}

// replaceFile writes a file whole or not at all.
func replaceFile(path string, content []byte) error {
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, content) {
		return nil // its date stays, and so do the copies in browsers' caches
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".darn-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // it is gone if all went well
	_, err = file.Write(content)
	const forServers = 0o644 // a web server is often another user
	if err := errors.Join(err, file.Chmod(forServers), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

// removeEarlier removes the folders of other versions, if they are still just as they were written.
func removeEarlier(dir, current string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if !entry.IsDir() || entry.Name() == current || !versionName.MatchString(entry.Name()) {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		if content, err := readAll(os.DirFS(path), "."); err == nil && folderName(content) == entry.Name() {
			if err := os.RemoveAll(path); err != nil {
				return err
			}
		}
	}
	return nil
}
