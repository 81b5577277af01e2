package engine_test

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"strings"
	"testing"
	"time"

	"darn"
	"darn/internal/fixture"
)

// measure times a call, and reports its states and the most memory that the process held during it.
func measure(b *testing.B, call func(context.Context, darn.File, darn.Options) *darn.Result, want darn.Status, text string) {
	peak, sample := uint64(0), []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	options := darn.Options{Engine: darn.Explicit, Progress: func(string, int) {
		metrics.Read(sample)
		peak = max(peak, sample[0].Value.Uint64()-sample[1].Value.Uint64())
	}}
	runtime.GC()
	debug.FreeOSMemory()
	for b.Loop() {
		r := call(b.Context(), darn.File{Name: "benchmark.sketch", Data: []byte(text)}, options)
		if r.Status != want {
			b.Fatal(r.Report(false))
		}
		b.ReportMetric(float64(r.States), "states")
	}
	b.ReportMetric(float64(peak>>20), "peak-MiB")
}

// BenchmarkSecondOpinion fills each example and case, and reports the reference interpreter's share of the time: of
// the total, and for the sketch in the middle. Starting the process is not counted.
func BenchmarkSecondOpinion(b *testing.B) {
	var total, second time.Duration
	var shares []float64
	for b.Loop() {
		for _, path := range fixture.Glob(b, "sketches/*.sketch", "sketches/lessons/*.sketch", "testdata/[crw]*e/*.sketch") {
			file, phase, start := fixture.Read(b, path), "", time.Now()
			since, spent := start, time.Duration(0)
			darn.Fill(b.Context(), file, darn.Options{Progress: func(now string, _ int) {
				if phase == "second opinion" {
					spent += time.Since(since)
				}
				phase, since = now, time.Now()
			}})
			took := time.Since(start)
			total, second, shares = total+took, second+spent, append(shares, 100*spent.Seconds()/took.Seconds())
		}
	}
	slices.Sort(shares)
	b.ReportMetric(100*second.Seconds()/total.Seconds(), "%-of-total")
	b.ReportMetric(shares[len(shares)/2], "%-median")
	b.ReportMetric(second.Seconds()*1000/float64(len(shares)), "ms/sketch")
}

// Every run differs in its state until the end, and one in sixteen in what is seen.
func BenchmarkNoninterference(b *testing.B) {
	for _, runs := range []int{1 << 20 / 100, 1 << 20 / 10, 1 << 20} {
		b.Run(fmt.Sprint("runs=", runs), func(b *testing.B) {
			measure(b, darn.Check, darn.Holds, fmt.Sprintf(`
				int main(int<1..%d> public, int<0..15> secret) {
				  int masked = 3 * public + secret;
				  Print(public %% 7);
				  return masked - secret;
				}
				spec noninterference(public: public);`, runs/16))
		})
	}
}

func BenchmarkHoleWith16384Situations(b *testing.B) {
	var names []string
	for i := range 13 {
		names = append(names, fmt.Sprint("x", i))
	}
	b.Run("integers", func(b *testing.B) {
		measure(b, darn.Fill, darn.Filled, `
			int<0..7> main(int<0..127> public, int<0..127> secret) { return ?((public + secret / 100) % 8); }
			spec noninterference(public: public);`)
	})
	b.Run("bools", func(b *testing.B) {
		measure(b, darn.Fill, darn.Filled, fmt.Sprintf(`
			bool main(bool %s, bool secret) { return ?((x0 && x1 || x2 ^ x7 || x3 && x11 && !x12) ^ (secret && x4 && x5)); }
			spec noninterference(public: %s);`, strings.Join(names, ", bool "), strings.Join(names, ", ")))
	})
}

func BenchmarkEndless(b *testing.B) {
	const counters = `
		void main() {
		  int<0..%[1]d> shown;
		  int<0..%[2]d> hidden;
		  while (true) {
		    bool low = Low();
		    bool high = High();
		    if (low) { shown = (shown + 1) %% (%[1]d + 1); }
		    if (high) { hidden = (hidden + shown + 1) %% (%[2]d + 1); }
		    %[3]s
		  }
		}`
	b.Run("noninterference", func(b *testing.B) {
		measure(b, darn.Check, darn.Holds, fmt.Sprintf(counters, 249, 99, "Print(shown == 0 || hidden > 99);")+"spec noninterference(public: low);")
	})
	b.Run("gni", func(b *testing.B) {
		measure(b, darn.Check, darn.Holds, fmt.Sprintf(counters, 15, 7, "bool key = *; Print(shown, (hidden > 3) ^ key);")+"spec gni(secret: high);")
	})
}
