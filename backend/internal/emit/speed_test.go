package emit_test

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"testing"

	"darn"
	"darn/internal/fixture"
)

// BenchmarkGeneratedChaCha20 times the C for sketches/chacha20.sketch beside a plain version, in one process. The figures
// are those of testdata/speed/race.c, which repeats the work itself.
func BenchmarkGeneratedChaCha20(b *testing.B) {
	dir := b.TempDir()
	options := darn.BuildOptions{Language: "c", Header: "generated.h"}
	build(b, fixture.Read(b, "sketches/chacha20.sketch"), options, filepath.Join(dir, "generated.c"))
	for _, name := range []string{"plain.c", "race.c"} {
		write(b, filepath.Join(dir, name), read(b, "testdata/speed/"+name))
	}
	for _, compiler := range []string{"gcc", "clang"} {
		for _, level := range []string{"-O2", "-O3", "-Os"} {
			b.Run(compiler+level, func(b *testing.B) {
				need(b, compiler)
				tool(b, dir, compiler, level, "-o", "race", "race.c", "plain.c", "generated.c")
				out, err := exec.Command(filepath.Join(dir, "race")).CombinedOutput()
				var generated, plain float64
				if _, unread := fmt.Sscan(string(out), &generated, &plain); err != nil || unread != nil {
					b.Fatalf("%v\n%s", err, out)
				}
				b.ReportMetric(generated, "ns/op")
				b.ReportMetric(plain, "plain-ns/op")
				b.ReportMetric(generated/plain, "times-plain")
			})
		}
	}
}
