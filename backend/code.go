package backend

import (
	"darn/backend/internal/emit"
	"darn/frontend"
)

// CodeOptions say what Code should write.
type CodeOptions struct {
	C       bool // and not Go
	Main    bool
	Package string   // Go's package
	Module  string   // names the entry if that is called main
	Header  string   // if not "", C's declarations go to a header of this name
	Banner  []string // the lines of the first comment, which the specs then follow
	Longest int      // bytes in the longest string that a run can build, for C
	Prefix  string   // if not "", every name at the top of the file starts with it; in Go it must start with a capital
}

// Code writes a program that has no holes and no faults as Go or C.
func Code(p *frontend.Program, o CodeOptions) (source, header string, err error) {
	return emit.Write(p, emit.Options(o))
}
