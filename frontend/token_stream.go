package frontend

import "github.com/antlr4-go/antlr/v4"

// A tokenStream feeds scanned tokens to a parser. The last is the end of the file, and is read again and again.
type tokenStream struct {
	// The methods that are left to this nil stream serve ANTLR's recovery, and parsers here stop at their first error.
	antlr.TokenStream
	tokens []*token
	next   int
}

func stream(tokens []*token) antlr.TokenStream {
	for i, t := range tokens {
		t.index = i
	}
	return &tokenStream{tokens: tokens}
}

func (s *tokenStream) at(i int) *token { return s.tokens[min(i, len(s.tokens)-1)] }

// LT returns the kth token from here on, or for a negative k one that has been read, if there is such a one.
func (s *tokenStream) LT(k int) antlr.Token {
	switch {
	case k > 0:
		return s.at(s.next + k - 1)
	case k < 0 && s.next+k >= 0:
		return s.at(s.next + k)
	}
	return nil
}

// LA returns the kind of the kth token from here on.
func (s *tokenStream) LA(k int) int { return s.at(s.next + k - 1).kind }

func (s *tokenStream) Get(i int) antlr.Token { return s.at(i) }

func (s *tokenStream) Consume() { s.next++ }

func (s *tokenStream) Index() int { return s.next }

func (s *tokenStream) Seek(i int) { s.next = i } //nolint:govet // ANTLR's Seek is not io's

// Mark and Release have nothing to do, since all tokens are kept.
func (*tokenStream) Mark() int { return 0 }

func (*tokenStream) Release(int) {}

// GetTextFromTokens is asked only for ANTLR's own messages, which are never shown.
func (*tokenStream) GetTextFromTokens(_, _ antlr.Token) string { return "" }
