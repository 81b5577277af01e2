package main

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"darn/backend"
	"darn/cmd/darn/internal/play"
)

//go:embed web
var web embed.FS

const (
	indexFile = "index.html"
	// signature marks an index.html that may be replaced.
	signature = `<meta name="generator" content="darn site">`
	// policy lets the page reach only its own server. Workers start from a copy of their script in memory.
	policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; base-uri 'none'; form-action 'none'"
)

// The library is a route of `darn play`. In the site it lies beside the scripts, under a name that any server will serve.
const (
	libraryRoute   = `"api/library"`
	libraryFile    = "library.json"
	libraryAddress = `new URL("` + libraryFile + `", import.meta.url)`
)

// gatherPage returns the index.html of `darn play`, and all that the site's page loads but for darn itself.
func gatherPage() (index []byte, assets files, err error) {
	page, err := play.Page()
	if err != nil {
		return nil, nil, err
	}
	if assets, err = readAll(page, "."); err != nil {
		return nil, nil, err
	}
	index = assets[indexFile]
	delete(assets, indexFile)
	for name, content := range assets {
		if path.Ext(name) == ".js" {
			assets[name] = bytes.ReplaceAll(content, []byte(libraryRoute), []byte(libraryAddress))
		}
	}
	assets["report.css"] = []byte(backend.Style)
	if assets[libraryFile], err = play.Library(); err != nil {
		return nil, nil, err
	}
	own, err := readAll(web, "web")
	for name := range own {
		if _, taken := assets[name]; taken {
			return nil, nil, fmt.Errorf("both the page and the site have a file %s", name)
		}
	}
	maps.Copy(assets, own)
	return index, assets, err
}

// readAll returns the files under a folder, by their paths within it.
func readAll(tree fs.FS, root string) (files, error) {
	found := files{}
	err := fs.WalkDir(tree, root, func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			found[strings.TrimPrefix(name, root+"/")], err = fs.ReadFile(tree, name)
		}
		return err
	})
	return found, err
}

var export = regexp.MustCompile(`(?m)^export `)

// preloads has the browser ask for all modules at once. It would otherwise learn of each only from the one that imports it.
func preloads(assets files) string {
	var links strings.Builder
	for _, name := range slices.Sorted(maps.Keys(assets)) {
		if path.Ext(name) == ".js" && export.Match(assets[name]) {
			fmt.Fprintf(&links, "\n<link rel=\"modulepreload\" href=%q>", name)
		}
	}
	return links.String()
}

var address = regexp.MustCompile(`\b(src|href)="([^"]*)"`)

// adaptIndex makes the site's page from that of `darn play`.
func adaptIndex(index []byte, assets files) ([]byte, error) {
	limits := play.DefaultLimits
	head := fmt.Sprintf(`
%s
<meta http-equiv="Content-Security-Policy" content="%s">
<meta name="referrer" content="same-origin">
<meta name="darn-limits" data-seconds="%g" data-states="%d" data-memory-mib="%d" data-request-kib="%d">
<link rel="license" href="licences.txt">
<link rel="stylesheet" href="site.css">
<script defer src="no-modules.js"></script>
<script type="module" src="workers.js"></script>`, signature, policy, limits.Time.Seconds(), limits.States, limits.Memory>>20, play.MaxRequest>>10)
	notice := fmt.Sprintf(`<p id="site-notice" role="status"><span>Loading darn…</span><noscript> That needs JavaScript.</noscript>`+
		`<progress max="%d" aria-label="Download"></progress></p>`, len(assets[programFile]))

	const charset, end = `<meta charset="utf-8">`, "</body>"
	page := string(index)
	if !strings.Contains(page, charset) || !strings.Contains(page, end) {
		return nil, fmt.Errorf("the page must have %s and %s, which is where the site adds to it", charset, end)
	}
	page = strings.Replace(page, charset, charset+head+preloads(assets), 1)
	page = strings.Replace(page, end, notice+"\n"+end, 1)
	folder := folderName(assets)
	return []byte(address.ReplaceAllStringFunc(page, func(attribute string) string {
		parts := address.FindStringSubmatch(attribute)
		if _, isAsset := assets[parts[2]]; !isAsset {
			return attribute
		}
		return fmt.Sprintf(`%s="%s/%s"`, parts[1], folder, parts[2])
	})), nil
}
