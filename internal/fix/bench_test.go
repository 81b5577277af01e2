package fix_test

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"darn"
	"darn/internal/fixture"
)

var program = flag.String("program", "", "a file for BenchmarkFix to take in place of the cases")

func BenchmarkFix(b *testing.B) {
	var files []darn.File
	if *program == "" {
		for _, path := range fixture.Glob(b, "testdata/fix/*.sketch") {
			files = append(files, fixture.Read(b, path))
		}
	} else {
		data, err := os.ReadFile(*program)
		if err != nil {
			b.Fatal(err)
		}
		files = []darn.File{{Name: *program, Data: data}}
	}
	for _, file := range files {
		b.Run(filepath.Base(file.Name), func(b *testing.B) {
			for b.Loop() {
				if r := darn.Fix(b.Context(), file, darn.Options{}); r.Status != darn.Filled {
					b.Error(r.Report(false))
				}
			}
		})
	}
}
