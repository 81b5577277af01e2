package play

import (
	"encoding/json"
	"io/fs"
	"strings"

	"darn/docs"
	"darn/sketches"
)

// Library returns, as JSON, the texts that the page shows.
func Library() ([]byte, error) {
	examples, err := texts(sketches.Files, ".sketch")
	if err != nil {
		return nil, err
	}
	manual, err := texts(docs.Pages, ".md")
	if err != nil {
		return nil, err
	}
	return json.Marshal(struct {
		Examples map[string]string `json:"examples"`
		Tutorial string            `json:"tutorial"`
		Manual   map[string]string `json:"manual"`
	}{examples, docs.Tutorial, manual})
}

// texts returns the files whose names have a suffix, by their paths.
func texts(files fs.FS, suffix string) (map[string]string, error) {
	found := map[string]string{}
	err := fs.WalkDir(files, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, suffix) {
			return err
		}
		text, err := fs.ReadFile(files, path)
		found[path] = string(text)
		return err
	})
	return found, err
}
