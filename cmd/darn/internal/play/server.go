// Package play serves the playground.
//
// Each job runs in a process of its own, a copy of this program, so that cancelling it frees its time and
// memory at once and no job can take the server down. The server and its jobs open no file: the page and
// the examples are embedded, and a sketch travels in the request.
package play

import (
	"bytes"
	"context"
	"embed"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"mime"
	"net"
	"net/http"
	"os/exec"
	"slices"
	"sync"
	"time"

	"darn"
	"darn/backend"
	"darn/cmd/darn/internal/play/job"
)

// DefaultPort is fixed so that a browser finds the work that it saved.
const DefaultPort = 3276

// DefaultLimits keep the page responsive.
var DefaultLimits = job.Limits{Time: 20 * time.Second, States: 1_000_000, Memory: 512 << 20}

// MaxRequest, in bytes, is far more than a sketch that is typed into a page.
const MaxRequest = 256 << 10

const (
	maxHeader = 32 << 10
	maxJobs   = 4

	readTime    = 10 * time.Second // for the header of a request, and again for its body
	writeTime   = 30 * time.Second // beyond the time of the job
	workerGrace = time.Second      // for a worker to report the time limit by itself
)

//go:embed web
var web embed.FS

// Page returns the files of the page, but for report.css, which is backend.Style, and api/library, which is Library.
func Page() (fs.FS, error) { return fs.Sub(web, "web") }

type server struct {
	hosts   []string
	program string
	limits  job.Limits

	mutex sync.Mutex
	jobs  []*context.CancelCauseFunc // the oldest first
}

// Serve answers requests until the listener fails. program is the executable that runs a job.
func Serve(listener net.Listener, program string, limits job.Limits) error {
	_, port, err := net.SplitHostPort(listener.Addr().String())
	if err != nil {
		return err
	}
	s := &server{hosts: []string{"127.0.0.1:" + port, "localhost:" + port}, program: program, limits: limits}
	if port == "80" {
		s.hosts = append(s.hosts, "127.0.0.1", "localhost")
	}
	pages, err := Page()
	if err != nil {
		return err
	}
	mux := http.NewServeMux()
	mux.Handle("GET /", http.FileServerFS(pages))
	mux.HandleFunc("GET /report.css", func(w http.ResponseWriter, _ *http.Request) {
		send(w, "text/css; charset=utf-8", []byte(backend.Style))
	})
	mux.HandleFunc("GET /api/library", sendLibrary)
	mux.HandleFunc("POST /api/job", s.job)
	httpServer := &http.Server{
		Handler:           s.guard(mux),
		MaxHeaderBytes:    maxHeader,
		ReadHeaderTimeout: readTime,
		IdleTimeout:       time.Minute,
		WriteTimeout:      limits.Time + writeTime,
	}
	return httpServer.Serve(listener)
}

// guard refuses requests that come from another site, also by way of a name that was rebound to this machine.
func (s *server) guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !slices.Contains(s.hosts, r.Host) || hasForeignOrigin(r) {
			http.Error(w, "the playground answers only its own page", http.StatusForbidden)
			return
		}
		w.Header().Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("Cache-Control", "no-cache")
		next.ServeHTTP(w, r)
	})
}

// hasForeignOrigin reports whether a request states any origin but exactly that of its own host.
func hasForeignOrigin(r *http.Request) bool {
	origins, stated := r.Header["Origin"]
	return stated && !slices.Equal(origins, []string{"http://" + r.Host})
}

func send(w http.ResponseWriter, contentType string, body []byte) {
	w.Header().Set("Content-Type", contentType)
	_, _ = w.Write(body) // nobody is left to tell if the client has gone
}

func sendLibrary(w http.ResponseWriter, _ *http.Request) {
	body, err := Library()
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	send(w, "application/json", body)
}

func (s *server) job(w http.ResponseWriter, r *http.Request) {
	if kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); kind != "application/json" {
		http.Error(w, "a job is sent as application/json", http.StatusUnsupportedMediaType)
		return
	}
	control := http.NewResponseController(w)
	_ = control.SetReadDeadline(time.Now().Add(readTime)) // a connection of net/http always allows this
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, MaxRequest))
	_ = control.SetReadDeadline(time.Time{})
	if err != nil {
		http.Error(w, "the playground takes requests of at most 256 KiB", http.StatusRequestEntityTooLarge)
		return
	}
	j := job.Job{Limits: s.limits}
	if err := json.Unmarshal(body, &j.Request); err != nil {
		http.Error(w, "the job is malformed: "+err.Error(), http.StatusBadRequest)
		return
	}
	answer, err := s.run(r.Context(), j)
	if err != nil {
		result := &darn.Result{Status: darn.Unknown, Reason: err.Error()}
		answer, _ = json.Marshal(result) // plain data always encodes
	}
	send(w, "application/json", answer)
}

// admit notes a job, and if there are too many, stops the oldest: the newest is the one being waited for.
func (s *server) admit(cancel *context.CancelCauseFunc) (leave func()) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.jobs = append(s.jobs, cancel)
	if len(s.jobs) > maxJobs {
		stopOldest := *s.jobs[0]
		stopOldest(errors.New("the job was stopped to make room for newer ones"))
		s.jobs = s.jobs[1:]
	}
	return func() {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		s.jobs = slices.DeleteFunc(s.jobs, func(other *context.CancelCauseFunc) bool { return other == cancel })
	}
}

func (s *server) run(ctx context.Context, j job.Job) ([]byte, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	leave := s.admit(&cancel)
	defer leave()
	ctx, stop := context.WithTimeoutCause(ctx, s.limits.Time+workerGrace, errors.New("the time limit was reached; start darn play with a higher --timeout"))
	defer stop()
	input, err := json.Marshal(j)
	if err != nil {
		return nil, err
	}
	worker := exec.CommandContext(ctx, s.program, WorkerCommand)
	worker.Stdin = bytes.NewReader(input)
	answer, err := worker.Output()
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	} else if err != nil {
		return nil, errors.New("the job ended without an answer, most likely for want of memory; start darn play with a higher --max-memory")
	}
	return answer, nil
}
