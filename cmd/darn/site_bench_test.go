package main

import (
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"testing"

	"github.com/chromedp/chromedp"
)

// BenchmarkSite visits the site with an empty cache, and reports the page's own clock when the editor can be used and when darn
// has started, and how long the first filling of the example then takes.
func BenchmarkSite(b *testing.B) {
	path, err := exec.LookPath("chromium")
	if err != nil {
		b.Skip("chromium is not installed")
	}
	server := httptest.NewServer(http.FileServer(http.Dir(makeSite(b))))
	defer server.Close()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	total := map[string]float64{}
	for b.Loop() {
		browser, quit := chromedp.NewExecAllocator(context.Background(), options...)
		tab, closeTab := chromedp.NewContext(browser)
		err := chromedp.Do(tab, chromedp.Navigate(server.URL))
		for _, stage := range []struct{ unit, reached string }{
			{"ms-to-page", `document.body.dataset.ready && performance.now()`},
			{"ms-to-darn", one("#site-notice") + `.hidden && (` + one("#fill") + `.click(), window.clicked = performance.now())`},
			{"ms-to-fill", one("#verdict") + `.textContent.includes("filled") && performance.now() - clicked`},
		} {
			if err == nil {
				var milliseconds float64
				milliseconds, err = chromedp.Run(tab, chromedp.Poll[float64](stage.reached))
				total[stage.unit] += milliseconds
			}
		}
		closeTab()
		quit()
		if err != nil {
			b.Fatal(err)
		}
	}
	for unit, sum := range total {
		b.ReportMetric(sum/float64(b.N), unit)
	}
}
