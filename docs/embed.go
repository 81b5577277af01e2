// Package docs holds the manual, so that the playground can show it and its lessons.
package docs

import "embed"

// Tutorial is the course, in Markdown.
//
//go:embed tutorial.md
var Tutorial string

// Pages holds every page of the manual, in Markdown.
//
//go:embed *.md
var Pages embed.FS
