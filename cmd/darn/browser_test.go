package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

var screenshots = flag.String("screenshots", "", "save pictures of the playground in this `folder`")

// The size of the window, which is that of a small laptop, and so of the picture in the README.
const wideWidth, wideHeight = 1366, 768

// A page is the playground in a headless browser.
type page struct {
	playground
	ctx context.Context
}

func browse(t *testing.T) page {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed, so the playground is not tried in a browser")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium does not start as root otherwise
	}
	ctx, stop := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stop)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	p := page{startPlayground(t, "--timeout", "1h"), ctx}
	p.do(chromedp.EmulateViewport(wideWidth, wideHeight), chromedp.Navigate(p.address))
	p.await(`document.body.dataset.ready === "true"`)
	return p
}

func (p page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	must(p.T, chromedp.Do(p.ctx, steps...))
}

func (p page) text(expression string) string {
	p.Helper()
	text, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	must(p.T, err)
	return text
}

func (p page) await(condition string) {
	p.Helper()
	if _, err := chromedp.Run(p.ctx, chromedp.Poll[bool]("Boolean("+condition+")", chromedp.WithPollingTimeout(2*time.Minute))); err != nil {
		p.Fatalf("%s: %v\n%s", condition, err, p.text(one("#verdict")+".textContent + "+one("[role=tabpanel]:not([hidden])")+".innerText"))
	}
}

func one(selector string) string { return fmt.Sprintf("document.querySelector(%q)", selector) }

func (p page) shows(selector, text string) {
	p.Helper()
	p.await(fmt.Sprintf("%s?.textContent.includes(%q)", one(selector), text))
}

func (p page) click(selector string) { p.Helper(); p.do(chromedp.Click(chromedp.CSS(selector))) }

// put replaces the content of a field, as pasting over it or picking from a menu does.
func (p page) put(selector, value string) {
	p.Helper()
	p.await(one(selector))
	p.text(fmt.Sprintf(`(e => { e.value = %q; e.dispatchEvent(new Event("input")); e.dispatchEvent(new Event("change")); })(%s)`, value, one(selector)))
}

// edits waits until the editor holds exactly that text.
func (p page) edits(text string) {
	p.Helper()
	p.await(fmt.Sprintf("%s.value === %q", one("#source"), text))
}

func (p page) picture(name string) {
	if *screenshots == "" {
		return
	}
	for _, scheme := range []string{"dark", "light"} {
		_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
		must(p.T, err)
		png, err := chromedp.Run(p.ctx, chromedp.CaptureScreenshot())
		must(p.T, err)
		must(p.T, os.WriteFile(filepath.Join(*screenshots, name+"-"+scheme+".png"), png, 0o644))
	}
}

// lacks fails if an element has some text now.
func (p page) lacks(selector, text string) {
	p.Helper()
	if got := p.text(one(selector) + ".textContent"); strings.Contains(got, text) {
		p.Errorf("%s has %q:\n%s", selector, text, got)
	}
}

// inSight waits until an element is whole on the screen, and neither covered nor scrolled out of its box.
func (p page) inSight(selector string) {
	p.Helper()
	p.await(fmt.Sprintf(`(e => {
		const box = e?.getBoundingClientRect();
		return box?.height > 0 && [box.top + 2, box.bottom - 2].every(y => e.contains(document.elementFromPoint(box.left + box.width / 2, y)));
	})(%s)`, one(selector)))
}

// visit loads an address afresh, as a click in a mail does.
func (p page) visit(address string) {
	p.Helper()
	p.text(fmt.Sprintf(`history.replaceState(null, "", %q)`, address))
	p.reload()
}

func (p page) reload() {
	p.Helper()
	p.do(chromedp.Reload())
	p.await("document.body.dataset.ready")
}

// downloaded clicks a button, and returns the path and the content of the file that this saves under a name.
func (p page) downloaded(button, name string) (path, content string) {
	p.Helper()
	folder := p.TempDir()
	_, err := chromedp.Call(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: folder})
	must(p.T, err)
	p.click(button)
	path = filepath.Join(folder, name)
	for end := time.Now().Add(time.Minute); time.Now().Before(end); time.Sleep(10 * time.Millisecond) {
		if data, err := os.ReadFile(path); err == nil && len(data) > 0 { // the name is taken before the file is whole
			return path, string(data)
		}
	}
	saved, _ := os.ReadDir(folder)
	p.Fatalf("%s saved %v, not %s", button, saved, name)
	return "", ""
}

// step tries one thing as a subtest, on a page that is opened for the first time. It may raise no error and load nothing
// from elsewhere.
func (p page) step(name string, try func(p page)) {
	p.Run(name, func(t *testing.T) {
		p.T = t
		p.text("localStorage.clear()")
		p.do(chromedp.EmulateViewport(wideWidth, wideHeight))
		p.visit(p.address)
		p.text(`["error", "unhandledrejection"].map(kind => addEventListener(kind, e => { window.raised = e.message ?? e.reason; }))`)
		try(p)
		p.picture(name)
		if raised := p.text("window.raised"); raised != "undefined" {
			t.Errorf("the page raised %s", raised)
		}
		for _, address := range strings.Split(p.text(`performance.getEntriesByType("resource").map(r => r.name)`), ",") {
			if !strings.HasPrefix(address, p.address) {
				t.Errorf("the page loaded %q", address)
			}
		}
	})
}

// TestPlayground starts one browser for all jobs. Each has a file of its own.
func TestPlayground(t *testing.T) {
	p := browse(t)
	tryVerdicts(p)
	tryFix(p)
	tryPanels(p)
	tryRun(p)
	tryCourse(p)
	tryKeeping(p)
	tryExercises(p)
	tryLayout(p)
}
