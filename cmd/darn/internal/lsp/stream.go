package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"sync"

	"github.com/sourcegraph/jsonrpc2"
)

const (
	// maxMessage holds the largest sketch, even if JSON escapes every byte of it as six.
	maxMessage = 16 << 20
	// maxHeader is how much of a line is kept. It is the end that counts; see stream.
	maxHeader = 256
)

var (
	lengthHeader = pattern(`(?i)content-length:[ \t]*([^\r\n"]*?)[ \t]*\r?\n$`)
	otherHeader  = pattern(`^[\w-]+:`)
)

// pattern compiles a regular expression when it is first used, or every start of darn would pay for it.
func pattern(expr string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) })
}

// A stream carries messages for jsonrpc2, whose own streams end the connection at the first bad one. This one answers
// it with an error, and hands on only what is well formed.
//
// After a bad header, it is not known where the next message starts. But no line of JSON can end in `Content-Length: n`,
// since a string cannot hold the end of a line. So such a line starts a message wherever it stands, even inside a body.
type stream struct {
	in *bufio.Reader
	// carried is the end of a bad body, which may be the start of the next header.
	carried []byte
	// lost says that an error has been sent, and that what comes before the next length belongs to it.
	lost bool
	// atEnd is called when the input ends, while messages can still be sent.
	atEnd func()

	writing sync.Mutex
	out     io.Writer
}

// A malformed is the error of a message that could be skipped.
type malformed string

func (m malformed) Error() string { return string(m) }

// ReadObject reads the next well-formed message.
func (s *stream) ReadObject(message any) error {
	for {
		body, err := s.readFrame()
		var bad malformed
		switch {
		case errors.As(err, &bad):
			s.lost = true
			s.refuse(nil, failure(jsonrpc2.CodeParseError, "%s", bad))
		case err != nil:
			s.atEnd()
			return err
		case s.decode(body, message):
			return nil
		}
	}
}

// decode reads JSON as a message, and reports whether it is one.
func (s *stream) decode(body []byte, message any) bool {
	var parts struct {
		Version       string `json:"jsonrpc"`
		ID            json.RawMessage
		Method        json.RawMessage
		Result, Error json.RawMessage
	}
	err := json.Unmarshal(body, &parts)
	var id json.RawMessage
	if json.Unmarshal(parts.ID, new(string)) == nil || json.Unmarshal(parts.ID, new(float64)) == nil {
		id = parts.ID
	}
	if isResponse := parts.Method == nil && (parts.Result != nil || parts.Error != nil); isResponse {
		// A response gets no answer, or two peers could refuse each other's errors for ever.
		return id != nil && string(id) != "null" && json.Unmarshal(body, message) == nil
	}
	if err != nil || parts.Version != "2.0" || json.Unmarshal(body, message) != nil {
		s.refuse(id, failure(jsonrpc2.CodeInvalidRequest, `a message is one object with "jsonrpc": "2.0", a method, and an integer or a string as any id`))
		return false
	}
	return true
}

// readFrame returns the next body, which is JSON.
func (s *stream) readFrame() ([]byte, error) {
	length, err := s.readHeaders()
	if err != nil {
		return nil, err
	}
	var body []byte // it grows as it arrives, since the length may be wrong
	for len(body) < length {
		piece, err := s.readPiece(length - len(body))
		if err != nil {
			return nil, err
		}
		body = append(body, piece...)
		if bytes.HasSuffix(body, []byte("\n")) && lengthHeader().Match(lastLine(body)) {
			s.carried = lastLine(body)
			return nil, malformed("the message is shorter than its Content-Length")
		}
	}
	if err := json.Unmarshal(body, new(json.RawMessage)); err != nil {
		s.carried = lastLine(body)
		return nil, malformed("the message is not JSON: " + err.Error())
	}
	return body, nil
}

// readHeaders returns the length of the body that follows.
func (s *stream) readHeaders() (int, error) {
	length, begun := -1, false
	for {
		line, err := s.readLine()
		if err != nil {
			return 0, err
		}
		blank, match := len(bytes.TrimSpace(line)) == 0, lengthHeader().FindSubmatchIndex(line)
		switch {
		case match != nil && (match[0] == 0 || s.lost):
			length, err = strconv.Atoi(string(line[match[2]:match[3]]))
			if err != nil || length < 0 || length > maxMessage {
				return 0, malformed(fmt.Sprintf("Content-Length must be a number of bytes, and at most %d MiB", maxMessage>>20))
			}
			s.lost = false
		case blank && length >= 0:
			return length, nil
		case s.lost, blank && !begun:
		case match == nil && otherHeader().Match(line):
			begun = true
		default:
			s.carried = line
			return 0, malformed("a message must start with a Content-Length header and an empty line")
		}
	}
}

// readLine returns the next line with its end, or as much of its last part as a header can be long.
func (s *stream) readLine() ([]byte, error) {
	line := s.carried
	s.carried = nil
	for !bytes.HasSuffix(line, []byte("\n")) {
		piece, err := s.readPiece(maxMessage)
		if err != nil {
			return nil, err
		}
		line = lastLine(append(line, piece...))
	}
	return line, nil
}

// readPiece returns from 1 up to most bytes that have arrived, and none after the end of a line. They are valid until the
// next read.
func (s *stream) readPiece(most int) ([]byte, error) {
	if _, err := s.in.Peek(1); err != nil {
		return nil, err
	}
	piece, _ := s.in.Peek(min(most, s.in.Buffered())) // what is buffered cannot fail
	if i := bytes.IndexByte(piece, '\n'); i >= 0 {
		piece = piece[:i+1]
	}
	_, err := s.in.Discard(len(piece))
	return piece, err
}

// lastLine returns at most maxHeader bytes from the end of the last line of data.
func lastLine(data []byte) []byte {
	data = data[max(len(data)-maxHeader, 0):]
	return data[bytes.LastIndexByte(data[:max(len(data)-1, 0)], '\n')+1:]
}

// A response is one that jsonrpc2 cannot write, because its id is null or negative.
type response struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   *jsonrpc2.Error `json:"error,omitempty"`
}

func (s *stream) refuse(id json.RawMessage, why *jsonrpc2.Error) {
	_ = s.WriteObject(response{Version: "2.0", ID: id, Error: why}) // nobody is left to tell if the client has gone
}

// WriteObject writes one message.
func (s *stream) WriteObject(message any) error {
	body, err := json.Marshal(message)
	if err != nil {
		return err
	}
	s.writing.Lock()
	defer s.writing.Unlock()
	_, err = fmt.Fprintf(s.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	return err
}

// Close does nothing, since the input and the output belong to the caller of Serve.
func (s *stream) Close() error { return nil }
