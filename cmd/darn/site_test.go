package main

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"

	"darn/sketches"
)

const siteFolder = "/class/week 1/"

// A host is a plain web server with the site in a sub-folder. It knows neither WebAssembly nor compression.
type host struct {
	address string
	// program, if set, answers in its place when darn itself is asked for.
	program atomic.Pointer[http.HandlerFunc]
	gone    atomic.Bool
	files   http.Handler
}

func startHost(t *testing.T, dir string) *host {
	h := &host{files: http.StripPrefix(siteFolder, http.FileServer(http.Dir(dir)))}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name, within := strings.CutPrefix(r.URL.Path, siteFolder)
		if _, err := os.Stat(filepath.Join(dir, name)); err != nil || h.gone.Load() || !within || r.Method != http.MethodGet {
			t.Errorf("the page asked for %s %s", r.Method, r.URL)
		}
		w.Header().Set("Cache-Control", "no-store")
		if strings.Contains(name, ".wasm") {
			w.Header().Set("Content-Type", "text/plain")
			if other := h.program.Load(); other != nil {
				(*other)(w, r)
				return
			}
		}
		h.files.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	h.address = server.URL + strings.ReplaceAll(siteFolder, " ", "%20")
	return h
}

func (h *host) answerProgram(t *testing.T, answer http.HandlerFunc) {
	h.program.Store(&answer)
	t.Cleanup(func() { h.program.Store(nil) })
}

// siteProbe gives a test a lane of its own, the page's limits, and an eye on the workers. The page's watchdog bites only
// when the test calls bite, so that nothing depends on the speed of the machine.
const siteProbe = `(async () => {
  const { Lane } = await import(new URL("jobs.js", document.querySelector("script[src$='workers.js']").src));
  const { postMessage, terminate } = Worker.prototype, wait = setTimeout;
  Worker.prototype.postMessage = function (message) {
    if (message.job?.includes('"check"')) window.checker = this;
    postMessage.call(this, { ...message, ...window.override });
  };
  Worker.prototype.terminate = function () { this.ended = true; terminate.call(this); };
  window.setTimeout = (call, delay) => { if (!new Error().stack.includes("workers.js")) return wait(call, delay); window.bite = call; };
  window.limits = document.querySelector("meta[name=darn-limits]").dataset;
  limits.seconds = 3600;
  Object.assign(window, { Lane, lane: new Lane() });
})()`

// A site is the static playground in a browser.
type site struct {
	page
	*host
}

func (s site) open(fragment string) {
	s.Helper()
	s.do(chromedp.Navigate("about:blank"), chromedp.Navigate(s.address+fragment))
	s.await(`document.body.dataset.ready === "true"`)
	s.text(siteProbe)
	s.await("window.lane")
}

type siteReply struct{ Status, Reason, HTML string }

func siteRequest(action, source string) string {
	request, _ := json.Marshal(map[string]string{"action": action, "source": source}) // strings always encode
	return string(request)
}

func (s site) start(action, source string) {
	s.text("window.reply = undefined, lane.run(" + siteRequest(action, source) + ").then(r => window.reply = JSON.stringify(r))")
}

func (s site) finish() (reply siteReply) {
	s.Helper()
	s.await("window.reply")
	must(s.T, json.Unmarshal([]byte(s.text("reply")), &reply))
	return reply
}

// expect requires a status, and a reason with some words in it but no flag.
func (s site) expect(status, words string) {
	s.Helper()
	reply := s.finish()
	if reply.Status != status || !strings.Contains(reply.Reason, words) || strings.Contains(reply.Reason+reply.HTML, "raise --") {
		s.Errorf("got %s (%s), want %s (%s)", reply.Status, reply.Reason, status, words)
	}
}

func (s site) stillWorks() {
	s.Helper()
	s.start("check", "void main() {}")
	s.expect("holds", "")
}

// makeSite returns a folder with the site in it.
func makeSite(t testing.TB) string {
	if _, err := exec.LookPath("make"); err != nil {
		t.Skip("make is not installed, so the site is not built")
	}
	dir := filepath.Join(t.TempDir(), "it's a site")
	build := exec.Command("make", "site", "DIR="+dir)
	build.Dir = root
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return dir
}

func TestSite(t *testing.T) {
	dir := makeSite(t)
	first := site{browse(t), startHost(t, dir)}
	step := func(name string, try func(s site)) {
		t.Run(name, func(t *testing.T) {
			s := first
			s.T = t
			try(s)
		})
	}
	step("loading", trySiteLoading)
	step("compressed-in-transit", func(s site) {
		s.answerProgram(s.T, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Encoding", "gzip")
			s.files.ServeHTTP(w, r)
		})
		s.open("")
		s.stillWorks()
	})
	step("from-a-file", func(s site) {
		s.do(chromedp.Navigate("file://" + filepath.Join(dir, "index.html")))
		s.shows("#site-notice", "Put its folder on a web server")
	})
	step("old-links-and-work", trySiteKeeping)
	step("buttons", trySiteButtons)
	step("verdicts", trySiteVerdicts)
	step("stop", trySiteStop)
	step("limits", trySiteLimits)
}

func trySiteLoading(s site) {
	clicked := make(chan struct{})
	s.answerProgram(s.T, func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-clicked:
			http.NotFound(w, r)
		case <-r.Context().Done():
		}
	})
	s.open("")
	s.shows("#site-notice:not([hidden])", "Loading")
	s.start("check", "void main() {}")
	s.text("lane.stop()")
	s.await(`window.reply === "null"`)
	s.start("check", "void main() {}")
	close(clicked)
	s.expect("error", "404")
	s.shows("#site-notice:not([hidden])", "could not be loaded")
	s.program.Store(nil)
	s.stillWorks()
	s.await(one("#site-notice") + ".hidden")
}

func trySiteKeeping(s site) {
	s.open("")
	s.text(`localStorage.setItem("darn", '{"source":"void mine() {}","lesson":"","fillings":[],"own":null}')`)
	s.open("")
	s.edits("void mine() {}")
	s.open("#sketch=void%20caf%C3%A9()%20%7B%7D")
	s.edits("void caf\u00e9() {}")
	s.await(fmt.Sprintf("location.href === %q", s.address))
	s.click("#restore")
	s.edits("void mine() {}")
}

func trySiteButtons(s site) {
	s.put("#examples", "edas.sketch")
	s.click("#check")
	s.shows("#verdict", "violated")
	s.click("#fill")
	s.shows("#report", "ntf && ses")
	s.click("#tab-graph")
	s.await(one("#canvas .cut[data-switch]"))
	s.click("#tab-c")
	s.shows("#c", "#include")
	s.click("#tab-go")
	s.shows("#go", "ntf && ses")
	s.click("#tab-report")
	s.put("#examples", "receipt.sketch")
	s.click("#fix")
	s.shows("#report .added", "lastFour(card)")
}

// trySiteVerdicts compares the site with `darn play`.
func trySiteVerdicts(s site) {
	// Each round of this loop is a level of recursion in the solver, and they are more than a browser's stack holds.
	const longLoop = `int main(int8 a[1000], int8 s) {
  int m = 0;
  for (int i = 0; i < 1000; i++) { if (a[i] > m) m = a[i]; }
  return m + s;
}
spec noninterference(public: a);`
	compare := func(name, action, source string) {
		s.start(action, source)
		var want siteReply
		_, body := s.post(s.Context(), siteRequest(action, source), nil)
		must(s.T, json.Unmarshal([]byte(body), &want))
		if got := s.finish(); got.Status != want.Status {
			s.Errorf("%s: the site says %s (%s), and darn play %s", name, got.Status, got.Reason, want.Status)
		}
	}
	compare("a long loop", "check", longLoop)
	must(s.T, fs.WalkDir(sketches.Files, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".sketch") {
			return err
		}
		source, err := sketches.Files.ReadFile(name)
		compare(name, "fill", string(source))
		return err
	}))
}

func trySiteStop(s site) {
	s.gone.Store(true) // new workers must start without the server
	defer s.gone.Store(false)
	s.put("#source", heavy)
	s.text("window.checker = null")
	s.click("#check")
	s.await("window.checker")
	s.start("parse", "void main() { Print(nobody); }") // another lane is not held up
	s.expect("error", "")
	s.await("!checker.ended")
	s.click("#stop")
	s.shows("#verdict", "stopped")
	s.await("checker.ended")

	s.text("window.checker = null, lane.run(" + siteRequest("check", heavy) + ").then(r => window.replaced = r)")
	s.await("window.older = checker")
	s.stillWorks()
	s.await("older.ended && window.replaced === null")
}

func trySiteLimits(s site) {
	// Listing these states needs no second goroutine, so a timer fires only if the meter yields.
	const counting = "void main() { int i = 0; while (i < 200000) { Print(i); i = i + 1; } }"
	// This takes more memory than a worker starts with.
	const hungry = "void main(uint64 a, uint64 b) { uint64 x = a; for (int i = 0; i < 1000; i++) { x = x * (x ^ b) / (a | 1); } assert(x != 12345678901); }"
	for _, c := range []struct{ set, reset, source, status, words string }{
		{"limits.seconds = 0.001", "limits.seconds = 3600", counting, "unknown", "time limit"},
		{"limits.memoryMib = 24", "limits.memoryMib = 512", hungry, "unknown", "more than 24 MiB"},
		{"window.override = { mostMemory: 1 }", "window.override = {}", hungry, "unknown", "more memory than it may have"},
		{"0", "0", "bool main(bool a) { return " + strings.Repeat("!", 19_000) + "a; }", "unknown", "browser's stack"},
		{"0", "0", "//" + strings.Repeat("\u00e9", 128<<10), "error", "at most 256 KiB"},
	} {
		s.text(c.set)
		s.start("check", c.source)
		s.expect(c.status, c.words)
		s.text(c.reset)
		s.stillWorks()
	}
	s.text("window.checker = null")
	s.start("check", heavy)
	s.await("window.checker")
	s.text("bite()")
	s.expect("unknown", "time limit")
	s.await("checker.ended")
	s.stillWorks()
}
