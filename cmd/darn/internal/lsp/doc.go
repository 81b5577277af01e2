// Package lsp is the language server of `darn lsp`.
//
// Work comes in three sizes, and each has its own place, so that none waits for a larger one.
//
//   - Messages are handled one by one, in their order, under the server's lock. A change makes a new revision of a
//     document, and cancels all work on the last one.
//   - Reading a revision (parsing, types and warnings) takes milliseconds and cannot be interrupted. One goroutine for each
//     document does it, and skips the revisions that were replaced meanwhile. If it is stuck in one, another takes over.
//   - A job (check, fill or fix) may take all the time and memory that it is allowed. It runs in a child process, which
//     can be stopped at once, gives its memory back, and takes nothing with it if it dies.
//
// What a job found is kept together with the text that it is about, and is used only while the document has that text.
//
//	stream.go, protocol.go      messages, and how the server gets past a bad one
//	server.go, requests.go      the life of the server, and of a request
//	document.go, text.go        revisions; positions and offsets
//	reading.go                  errors and warnings
//	job.go, progress.go         child processes
//	verdict.go, report.go       a result as diagnostics
//	hover.go, outline/          hover and definitions
//	actions.go, edits.go        fill and fix
package lsp
