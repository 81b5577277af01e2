package main

import (
	"net/http"
	"net/http/httptest"
	"testing"
)

func get(p paper) (status int, page string) {
	w := httptest.NewRecorder()
	handler(map[string]paper{"1": p}).ServeHTTP(w, httptest.NewRequest(http.MethodGet, "/papers/1", nil))
	return w.Code, w.Body.String()
}

func TestPendingPapersLookAlike(t *testing.T) {
	for _, p := range []paper{{decision: Reject}, {decision: Accept}, {decision: Accept, scheduled: true}} {
		if _, page := get(p); page != "Status: Pending. Session: no.\n" {
			t.Errorf("%+v shows %q", p, page)
		}
	}
}

func TestNotifiedAuthorsSeeTheirSession(t *testing.T) {
	if _, page := get(paper{notified: true, decision: Accept, scheduled: true}); page != "Status: Accepted. Session: yes.\n" {
		t.Errorf("got %q", page)
	}
}

func TestInputsOutsideTheProofAreRefused(t *testing.T) {
	if status, _ := get(paper{decision: 7}); status != http.StatusInternalServerError {
		t.Errorf("got status %d", status)
	}
}
