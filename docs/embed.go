// Package docs holds the manual, so that the playground can show its lessons.
package docs

import _ "embed"

// Tutorial is the course, in Markdown.
//
//go:embed tutorial.md
var Tutorial string
