package lsp

import (
	"context"
	"encoding/json"
	"path"
	"slices"
	"time"
)

const (
	// slowReading is many times what any but a huge or freakish text takes.
	slowReading = time.Second
	// maxReaders bounds the readings of a document that run on although their texts are gone.
	maxReaders = 3
)

// A document is a file that is open in the editor.
type document struct {
	uri string
	now *revision
	// astray says that a change could not be followed, so the editor may have another text. No job runs until it sends all of it.
	astray bool
	// readers counts the goroutines that are reading it.
	readers int
	// overdue runs from a change until the next diagnostics are sent, and is nil otherwise.
	overdue *time.Timer
	// hasMarks says that the editor shows some diagnostics.
	hasMarks bool
	// sound is the last reading in which the holes had types, or nil.
	sound *reading

	// These may be about an earlier text, to which an undo can lead back.
	verdict  *verdict
	outcomes map[Task]*Outcome
}

// A revision is a document between two changes.
type revision struct {
	*text
	version int
	ctx     context.Context // ends when the revision is replaced, or the document closed
	end     context.CancelCauseFunc

	taken   bool          // by a reader
	read    chan struct{} // is closed when reading is set
	reading *reading

	wantsVerdict bool                    // it was opened or saved, and the job has not been started
	judging      bool                    // that job runs
	stopAction   context.CancelCauseFunc // of the last fill or fix
}

func (d *document) id() versionedID { return versionedID{d.uri, d.now.version} }

func (d *document) name() string { return path.Base(d.uri) }

func (s *server) document(uri string) (*document, error) {
	if d := s.documents[uri]; d != nil {
		return d, nil
	}
	return nil, invalid("the document %q is not open", uri)
}

func (s *server) didOpen(_ *request, params openParams) error {
	opened := params.TextDocument
	if opened.URI == "" || opened.Text == nil {
		return invalid("a document needs a uri and a text")
	}
	if old := s.documents[opened.URI]; old != nil {
		old.now.end(errModified)
	}
	d := &document{uri: opened.URI, outcomes: map[Task]*Outcome{}}
	s.documents[d.uri] = d
	s.revise(d, newText(*opened.Text, s.encoding), opened.Version)
	d.now.wantsVerdict = true
	return nil
}

// changeParams leave the changes undecoded, so that the document is known even if they are malformed.
type changeParams struct {
	TextDocument   versionedID     `json:"textDocument"`
	ContentChanges json.RawMessage `json:"contentChanges"`
}

func (s *server) didChange(_ *request, params changeParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	t, whole, err := afterChanges(d.now.text, params.ContentChanges)
	if err != nil {
		t = d.now.text
	}
	d.astray = err != nil || d.astray && !whole
	s.revise(d, t, params.TextDocument.Version)
	return err
}

// afterChanges returns a text after a list of changes, and whether one of them gave all of it.
func afterChanges(t *text, list json.RawMessage) (_ *text, whole bool, err error) {
	var changes []contentChange
	if err := json.Unmarshal(list, &changes); err != nil {
		return nil, false, invalid("the changes are malformed: %v", err)
	}
	for _, c := range changes {
		if t, err = t.changed(c); err != nil {
			return nil, false, err
		}
		whole = whole || c.Range == nil
	}
	return t, whole, nil
}

func (s *server) didSave(_ *request, params documentParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	if saved := params.Text; saved != nil && (d.astray || *saved != d.now.content) {
		d.astray = false
		s.revise(d, newText(*saved, s.encoding), d.now.version)
	}
	d.now.wantsVerdict = true
	s.judge(d)
	return nil
}

func (s *server) didClose(_ *request, params documentParams) error {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return err
	}
	d.now.end(errClosed)
	delete(s.documents, d.uri)
	s.send(d, []diagnostic{})
	return nil
}

func (s *server) closeAll() {
	for _, d := range s.documents {
		d.now.end(errClosed)
	}
	clear(s.documents)
}

// revise gives a document its next text.
func (s *server) revise(d *document, t *text, version int) {
	if d.now != nil {
		d.now.end(errModified)
	}
	d.now = &revision{text: t, version: version, read: make(chan struct{})}
	d.now.ctx, d.now.end = context.WithCancelCause(context.Background())
	if d.readers == 0 {
		s.startReader(d)
	}
	if d.overdue == nil {
		d.overdue = time.AfterFunc(s.slowReading, func() { s.readingIsSlow(d) })
	}
}

func (s *server) startReader(d *document) {
	d.readers++
	s.goQuick(func() { s.keepReading(d) })
}

// readingIsSlow takes away the diagnostics of an older text, and keeps that text from holding up the present one.
func (s *server) readingIsSlow(d *document) {
	s.Lock()
	defer s.Unlock()
	d.overdue = nil
	if d.now.ctx.Err() != nil || d.now.reading != nil {
		return
	}
	if !d.now.taken && d.readers < maxReaders {
		s.startReader(d)
	}
	if d.hasMarks {
		s.send(d, []diagnostic{})
	}
}

// keepReading reads a document until no revision is left to take.
func (s *server) keepReading(d *document) {
	s.Lock()
	defer s.Unlock()
	for rev := d.now; rev.ctx.Err() == nil && !rev.taken; rev = d.now {
		rev.taken = true
		s.Unlock()
		found := s.read(rev.text, d.name(), s.Specs)
		s.Lock()
		if found.program != nil && (rev == d.now || d.readers == 1) { // or a newer one may be there
			d.sound = found
		}
		rev.reading = found
		close(rev.read)
		if rev.ctx.Err() == nil {
			s.publish(d)
			s.judge(d)
		}
	}
	d.readers--
}

// presentVerdict returns the verdict on the text that the editor has, or nil.
func (d *document) presentVerdict() *verdict {
	if d.verdict == nil || d.astray || d.verdict.content != d.now.content {
		return nil
	}
	return d.verdict
}

const astrayMessage = "the editor sent a change that darn could not follow; save or reopen the file"

// publish sends the diagnostics of a document whose present revision has been read.
func (s *server) publish(d *document) {
	list := append([]diagnostic{}, d.now.reading.diagnostics...)
	if d.astray {
		list = []diagnostic{d.now.reading.mark(0, 0, severityWarning, astrayMessage)}
	}
	if v := d.presentVerdict(); v != nil {
		list = slices.Concat(list, v.diagnostics)
	}
	s.send(d, list)
}

func (s *server) send(d *document, list []diagnostic) {
	if d.overdue != nil {
		d.overdue.Stop()
	}
	d.overdue, d.hasMarks = nil, len(list) > 0
	s.notify("textDocument/publishDiagnostics", publishParams{d.id(), list})
}
