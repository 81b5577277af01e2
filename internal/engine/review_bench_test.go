package engine_test

import (
	"path"
	"testing"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fixture"
	"darn/lower"
)

// BenchmarkReview times the examples and warnings for each sketch that has a solution.
func BenchmarkReview(b *testing.B) {
	for _, name := range fixture.Glob(b, "sketches/*.sketch", "sketches/lessons/*.sketch") {
		b.Run(path.Base(name), func(b *testing.B) {
			p, err := frontend.Parse(frontend.NewSource(name, string(fixture.Read(b, name).Data)))
			if err != nil {
				b.Fatal(err)
			}
			d := engine.Driver{Meter: &lower.Meter{Context: b.Context(), MaxStates: 1 << 20, MaxUnroll: 1 << 10}}
			o := d.Fill(lower.Compile(d.Meter, p, lower.Least))
			if o.Best == nil {
				b.Skip("there is no repair")
			}
			for b.Loop() {
				d.Review(o)
			}
		})
	}
}
