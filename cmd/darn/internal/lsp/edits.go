package lsp

import (
	"strings"

	"github.com/aymanbagabas/go-udiff"
)

// A piece is what an edit takes or leaves as a whole: a word, the end of a line, or any other character.
var piece = pattern(`(?s)[\w\pL\pM]+|\r\n|.`)

// differences returns the edits that make one text of another, in their order and as few pieces long as can be found.
func differences(before, after string) (edits []udiff.Edit) {
	for _, lines := range udiff.Lines(before, after) {
		// udiff compares lines, so each piece is written as one. No sketch has a NUL, which stands in for its own line ends.
		old := piecesAsLines(before[lines.Start:lines.End])
		passed, added := 0, 0
		offset := func(inOld int) int {
			added += strings.Count(old[passed:inOld], "\n")
			passed = inOld
			return lines.Start + inOld - added
		}
		for _, e := range udiff.Lines(old, piecesAsLines(lines.New)) {
			edits = append(edits, udiff.Edit{Start: offset(e.Start), End: offset(e.End), New: strings.ReplaceAll(strings.ReplaceAll(e.New, "\n", ""), "\x00", "\n")})
		}
	}
	return joinNeighbours(edits)
}

func piecesAsLines(content string) string {
	return piece().ReplaceAllStringFunc(content, func(p string) string { return strings.ReplaceAll(p, "\n", "\x00") + "\n" })
}

// joinNeighbours makes one edit of those that meet, since editors differ on their order.
func joinNeighbours(edits []udiff.Edit) (joined []udiff.Edit) {
	for _, e := range edits {
		if last := len(joined) - 1; last >= 0 && joined[last].End == e.Start {
			joined[last].End, joined[last].New = e.End, joined[last].New+e.New
		} else {
			joined = append(joined, e)
		}
	}
	return joined
}

// editTo returns the edit that gives the present revision of a document another content. It names the version, if the client
// takes that, so that the editor refuses it if the user has typed meanwhile.
func (s *server) editTo(d *document, content string) *workspaceEdit {
	var edits []textEdit
	for _, e := range differences(d.now.content, content) {
		edits = append(edits, textEdit{d.now.between(e.Start, e.End), e.New})
	}
	if takes := s.client.Workspace.WorkspaceEdit; takes.DocumentChanges || len(takes.ResourceOperations) > 0 {
		return &workspaceEdit{DocumentChanges: []documentEdit{{d.id(), edits}}}
	}
	return &workspaceEdit{Changes: map[string][]textEdit{d.uri: edits}}
}
