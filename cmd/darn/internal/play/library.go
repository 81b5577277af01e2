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
	content := struct {
		Examples map[string]string `json:"examples"`
		Tutorial string            `json:"tutorial"`
	}{Examples: map[string]string{}, Tutorial: docs.Tutorial}
	err := fs.WalkDir(sketches.Files, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".sketch") {
			return err
		}
		text, err := sketches.Files.ReadFile(path)
		content.Examples[path] = string(text)
		return err
	})
	if err != nil {
		return nil, err
	}
	return json.Marshal(content)
}
