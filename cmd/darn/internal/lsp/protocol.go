package lsp

import (
	"errors"
	"fmt"

	"github.com/sourcegraph/jsonrpc2"
)

// These are the parts of the Language Server Protocol 3.17 that the server uses, under the protocol's names. The packages
// that have all of it make every start of darn slower.

// The error codes that the protocol adds to those of JSON-RPC.
const (
	codeServerNotInitialized = -32002
	codeRequestCancelled     = -32800
	codeContentModified      = -32801
	codeRequestFailed        = -32803
)

func failure(code int64, format string, args ...any) *jsonrpc2.Error {
	return &jsonrpc2.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

func invalid(format string, args ...any) error {
	return failure(jsonrpc2.CodeInvalidParams, format, args...)
}

func asFailure(err error) *jsonrpc2.Error {
	var known *jsonrpc2.Error
	if errors.As(err, &known) {
		return known
	}
	return failure(jsonrpc2.CodeInternalError, "%v", err)
}

// A position counts lines and units of the agreed encoding, both from 0.
type position struct {
	Line      uint32 `json:"line"`
	Character uint32 `json:"character"`
}

func (p position) before(q position) bool {
	return p.Line < q.Line || p.Line == q.Line && p.Character < q.Character
}

type textRange struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

// touches reports whether two ranges overlap or meet.
func (r textRange) touches(other textRange) bool {
	return !r.End.before(other.Start) && !other.End.before(r.Start)
}

type location struct {
	URI   string    `json:"uri"`
	Range textRange `json:"range"`
}

type documentID struct {
	URI string `json:"uri"`
}

type versionedID struct {
	URI     string `json:"uri"`
	Version int    `json:"version"`
}

type initializeParams struct {
	Capabilities clientCapabilities `json:"capabilities"`
}

type clientCapabilities struct {
	General struct {
		PositionEncodings []encoding
	}
	OffsetEncoding []encoding // what clients had in its place before 3.17
	Window         struct{ WorkDoneProgress bool }
	Workspace      struct {
		ApplyEdit     bool
		WorkspaceEdit struct {
			DocumentChanges    bool
			ResourceOperations []string
		}
	}
	TextDocument struct {
		Hover              struct{ ContentFormat []string }
		PublishDiagnostics struct{ RelatedInformation bool }
		CodeAction         struct {
			CodeActionLiteralSupport *struct{}
			ResolveSupport           struct{ Properties []string }
		}
	}
}

type initializeResult struct {
	Capabilities struct {
		PositionEncoding encoding `json:"positionEncoding"`
		TextDocumentSync struct {
			OpenClose bool `json:"openClose"`
			Change    int  `json:"change"`
			Save      struct {
				IncludeText bool `json:"includeText"`
			} `json:"save"`
		} `json:"textDocumentSync"`
		HoverProvider      bool `json:"hoverProvider"`
		DefinitionProvider bool `json:"definitionProvider"`
		CodeActionProvider struct {
			CodeActionKinds []string `json:"codeActionKinds"`
			ResolveProvider bool     `json:"resolveProvider"`
		} `json:"codeActionProvider"`
		ExecuteCommandProvider struct {
			Commands []string `json:"commands"`
		} `json:"executeCommandProvider"`
	} `json:"capabilities"`
	OffsetEncoding encoding `json:"offsetEncoding"`
	ServerInfo     struct {
		Name    string `json:"name"`
		Version string `json:"version"`
	} `json:"serverInfo"`
}

// syncIncremental lets a client send only what has changed. It may still send the whole text.
const syncIncremental = 2

type openParams struct {
	TextDocument struct {
		versionedID
		Text *string `json:"text"`
	} `json:"textDocument"`
}

type contentChange struct {
	Range *textRange `json:"range,omitempty"` // nil for the whole text
	Text  *string    `json:"text"`
}

type documentParams struct {
	TextDocument documentID `json:"textDocument"`
	Text         *string    `json:"text,omitempty"` // on saving
}

type positionParams struct {
	TextDocument documentID `json:"textDocument"`
	Position     *position  `json:"position"`
}

// A severity is that of a diagnostic. The first three are also the types of a message.
type severity int

const (
	severityError severity = 1 + iota
	severityWarning
	severityInformation
	severityHint
)

const messageLog severity = 4

type diagnostic struct {
	Range    textRange     `json:"range"`
	Severity severity      `json:"severity"`
	Code     string        `json:"code,omitempty"`
	Source   string        `json:"source"`
	Message  string        `json:"message"`
	Related  []relatedInfo `json:"relatedInformation,omitempty"`
}

type relatedInfo struct {
	Location location `json:"location"`
	Message  string   `json:"message"`
}

type publishParams struct {
	versionedID
	Diagnostics []diagnostic `json:"diagnostics"`
}

type messageParams struct {
	Type    severity `json:"type"`
	Message string   `json:"message"`
}

type markup struct {
	Kind  string `json:"kind"`
	Value string `json:"value"`
}

type hover struct {
	Contents markup    `json:"contents"`
	Range    textRange `json:"range"`
}

type actionParams struct {
	TextDocument documentID `json:"textDocument"`
	Range        *textRange `json:"range"`
	Context      struct {
		Only []string `json:"only,omitempty"`
	} `json:"context"`
}

type codeAction struct {
	Title   string         `json:"title"`
	Kind    string         `json:"kind,omitempty"`
	Edit    *workspaceEdit `json:"edit,omitempty"`
	Command *command       `json:"command,omitempty"`
	Data    *actionData    `json:"data,omitempty"`
}

// actionData is what the server needs in order to resolve an action.
type actionData struct {
	versionedID
	Task Task `json:"task"`
}

type command struct {
	Title     string        `json:"title"`
	Command   string        `json:"command"`
	Arguments []commandArgs `json:"arguments"`
}

// commandArgs name the document of a command. Without a version, the present one is meant.
type commandArgs struct {
	URI     string `json:"uri"`
	Version *int   `json:"version,omitempty"`
}

type textEdit struct {
	Range   textRange `json:"range"`
	NewText string    `json:"newText"`
}

type documentEdit struct {
	TextDocument versionedID `json:"textDocument"`
	Edits        []textEdit  `json:"edits"`
}

type workspaceEdit struct {
	Changes         map[string][]textEdit `json:"changes,omitempty"`
	DocumentChanges []documentEdit        `json:"documentChanges,omitempty"`
}

type applyParams struct {
	Label string         `json:"label"`
	Edit  *workspaceEdit `json:"edit"`
}

type applyResult struct {
	Applied       bool   `json:"applied"`
	FailureReason string `json:"failureReason,omitempty"`
}

type cancelParams struct {
	ID jsonrpc2.ID `json:"id"`
}

type progressParams struct {
	Token string         `json:"token"`
	Value *progressValue `json:"value,omitempty"`
}

type progressValue struct {
	Kind        string `json:"kind"`
	Title       string `json:"title,omitempty"`
	Cancellable bool   `json:"cancellable,omitempty"`
}
