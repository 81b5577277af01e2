// Command statuspage serves the status of conference papers. The text of the page comes from
// status.sketch, by way of the generated status.go.
package main

import (
	"fmt"
	"log"
	"net/http"
)

//go:generate go run darn/cmd/darn build --lang go -o status.go status.sketch

type paper struct {
	notified, scheduled bool
	decision            Decision
}

func handler(papers map[string]paper) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /papers/{id}", func(w http.ResponseWriter, r *http.Request) {
		p, ok := papers[r.PathValue("id")]
		if !ok {
			http.NotFound(w, r)
			return
		}
		page, err := Status(p.notified, p.decision, p.scheduled)
		if err != nil {
			http.Error(w, "the record of this paper is damaged", http.StatusInternalServerError)
			return
		}
		if _, err := fmt.Fprintln(w, page); err != nil {
			log.Print(err)
		}
	})
	return mux
}

func main() {
	papers := map[string]paper{
		"1": {notified: true, decision: Accept, scheduled: true},
		"2": {decision: Accept, scheduled: true},
		"3": {decision: Reject},
	}
	log.Print("try http://127.0.0.1:8080/papers/2")
	log.Fatal(http.ListenAndServe("127.0.0.1:8080", handler(papers)))
}
