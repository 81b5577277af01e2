package main

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"darn"
)

// heavy cannot be settled in the life of a test: it asks whether a product of two 31-bit primes has factors.
const heavy = `void main(uint32 a, uint32 b) { assert(a < 2 || b < 2 || a * b != 2147483647 * 2147483629); }`

// unfixable must tell its secret and must not, but darn has no proof that no edit can do both.
const unfixable = `int main(bool secret) {
  return secret ? 1 : 0;
}
spec noninterference(public: 1);
spec forall A. G(halted[A] -> (result[A] == 1) == secret[A]);
`

type playground struct {
	*testing.T
	address string
	process *os.Process
}

func startPlayground(t *testing.T, flags ...string) playground {
	server := exec.Command("darn", append([]string{"play", "--port", "0"}, flags...)...)
	out, err := server.StdoutPipe()
	must(t, err)
	must(t, server.Start())
	t.Cleanup(func() { _, _ = server.Process.Kill(), server.Wait() })
	address, err := bufio.NewReader(out).ReadString('\n')
	must(t, err)
	return playground{t, strings.TrimSpace(address), server.Process}
}

// post returns the status and the body, or 0 and the error.
func (p playground) post(ctx context.Context, body string, change func(*http.Request)) (int, string) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, p.address+"api/job", strings.NewReader(body))
	if err != nil {
		return 0, err.Error()
	}
	request.Header.Set("Content-Type", "application/json")
	if change != nil {
		change(request)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return 0, err.Error()
	}
	defer func() { _ = response.Body.Close() }()
	answer, err := io.ReadAll(response.Body)
	if err != nil {
		return 0, err.Error()
	}
	return response.StatusCode, string(answer)
}

type jobReply struct {
	darn.Result
	Patch string `json:"patch"`
}

func (p playground) job(ctx context.Context, action, source string) (r jobReply) {
	body, _ := json.Marshal(map[string]string{"action": action, "source": source})
	if _, answer := p.post(ctx, string(body), nil); json.Unmarshal([]byte(answer), &r) != nil {
		r.Reason = answer
	}
	return r
}

// awaitWorkers waits until the server has that many child processes.
func (p playground) awaitWorkers(want int) {
	for {
		lists, _ := filepath.Glob("/proc/" + strconv.Itoa(p.process.Pid) + "/task/*/children")
		if len(lists) == 0 {
			p.Skip("child processes cannot be listed on this system")
		}
		count := 0
		for _, list := range lists {
			children, _ := os.ReadFile(list)
			count += len(strings.Fields(string(children)))
		}
		if count == want {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
}

func TestServerRefusesForeignAndMalformedRequests(t *testing.T) {
	p := startPlayground(t)
	const good = `{"action": "check", "source": "void main() {}"}`
	header := func(name, value string) func(*http.Request) {
		return func(r *http.Request) { r.Header.Set(name, value) }
	}
	for name, c := range map[string]struct {
		body   string
		change func(*http.Request)
		want   int
	}{
		"its own origin":   {good, header("Origin", strings.TrimSuffix(p.address, "/")), http.StatusOK},
		"a foreign origin": {good, header("Origin", "http://example.test"), http.StatusForbidden},
		"a null origin":    {good, header("Origin", "null"), http.StatusForbidden},
		"a foreign host":   {good, func(r *http.Request) { r.Host = "example.test" }, http.StatusForbidden},
		"a form":           {good, header("Content-Type", "text/plain"), http.StatusUnsupportedMediaType},
		"too much":         {good + strings.Repeat(" ", 256<<10), nil, http.StatusRequestEntityTooLarge},
		"not JSON":         {"{", nil, http.StatusBadRequest},
	} {
		if got, body := p.post(t.Context(), c.body, c.change); got != c.want {
			t.Errorf("%s: got %d, want %d: %s", name, got, c.want, body)
		}
	}
}

func TestServerSendsAPatchOnlyIfFixChangesTheText(t *testing.T) {
	p := startPlayground(t)
	const spec = "\nspec noninterference(public: a);\n"
	for name, c := range map[string]struct {
		source string
		status darn.Status
		added  string // the markup of the new line
	}{
		"a leak":      {"void main(bool a, bool s) {\nPrint(a || s); // <b>\n}" + spec, darn.Filled, "+Print(a); // &lt;b&gt;"},
		"a hole":      {"void main(bool a, bool s) {\nPrint(?{s, a});\n}" + spec, darn.Filled, "+Print(a);"},
		"no leak":     {"void main(bool a) { Print(a); }" + spec, darn.Filled, ""},
		"no fix":      {unfixable, darn.Unknown, ""},
		"no repair":   {"void main(bool a) { Print(!a); } spec forall A. a[A];", darn.Unrepairable, ""},
		"a wrong one": {"void main() { Print(a); }", darn.Error, ""},
	} {
		r := p.job(t.Context(), "fix", c.source)
		if r.Status != c.status || (r.Patch == "") != (c.added == "") || !strings.Contains(r.Patch, c.added) {
			t.Errorf("%s: got %s with the patch %q", name, r.Status, r.Patch)
		}
	}
}

func TestCancelledJobIsStoppedAndBlocksNothing(t *testing.T) {
	p := startPlayground(t, "--timeout", "1h")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ended := make(chan jobReply, 4)
	for range cap(ended) {
		go func() { ended <- p.job(ctx, "check", heavy) }()
	}
	p.awaitWorkers(cap(ended))
	if r := p.job(t.Context(), "check", "void main() {}"); r.Status != darn.Holds {
		t.Errorf("beside heavy jobs: %+v", r)
	}
	if r := <-ended; r.Status != darn.Unknown || !strings.Contains(r.Reason, "make room") {
		t.Errorf("the oldest job: %+v", r)
	}
	cancel()
	p.awaitWorkers(0)
}

func TestServerLimitsTime(t *testing.T) {
	if r := startPlayground(t, "--timeout", "100ms").job(t.Context(), "check", heavy); r.Status != darn.Unknown || !strings.Contains(r.Reason, "--timeout") {
		t.Errorf("got %+v", r)
	}
}
