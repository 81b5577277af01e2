// Package sketches holds the examples, so that the playground can offer them.
package sketches

import "embed"

// Files has the sketches of this folder and of the lessons.
//
//go:embed *.sketch lessons/*.sketch
var Files embed.FS
