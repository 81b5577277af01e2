package frontend

import "slices"

// Parse reads and checks a sketch, adding one spec for each of the further sources. Its error is an *Error.
func Parse(src *Source, specs ...*Source) (*Program, error) { return parse(src, specs, false) }

// ParseIntended is Parse for a program that is to be run as it stands: it reads ?(e) as e, and refuses
// any other hole.
func ParseIntended(src *Source, specs ...*Source) (*Program, error) { return parse(src, specs, true) }

func parse(src *Source, specs []*Source, intended bool) (program *Program, err error) {
	defer catch(&err)
	parser, b := sketchParser(src, false)
	b.sketch(parser.Sketch())
	p := b.program
	for _, text := range specs {
		parser, b := sketchParser(text, true)
		p.Specs = append(p.Specs, b.spec(parser.LoneSpec().SpecBody()))
		p.Strings = append(p.Strings, b.program.Strings...)
	}
	seen := map[string]bool{}
	p.Strings = slices.DeleteFunc(p.Strings, func(s string) bool {
		again := seen[s]
		seen[s] = true
		return again
	})
	check(p, intended)
	if intended {
		p.Holes = nil
	}
	return p, nil
}
