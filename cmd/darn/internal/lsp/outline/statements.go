package outline

// These find where a statement ends, and with it the scope of a `for`.

// afterValue returns the token after any `= value` that starts at token i, or after the rest of a simple statement.
func (w *walker) afterValue(i int) int {
	for ; i < len(w.tokens) && !w.is(i, ",", ";", ")", "}", "for"); i = w.after(i) {
		if _, declares := w.declarationAt(i); declares || w.startsNewLine(i) {
			break
		}
	}
	return i
}

// startsNewLine reports whether a statement without a semicolon ends before token i.
func (w *walker) startsNewLine(i int) bool {
	endsBefore := w.endsOperand(i-1) || w.is(i-1, "++", "--", "?", "break", "continue", "observe") || w.is(i-1, "*") && w.is(i-2, "=")
	startsHere := w.isName(i) || w.isTypeKeyword(i) || w.is(i, statementStarts...)
	return w.tokens[i].startsLine && endsBefore && startsHere
}

var statementStarts = []string{"if", "for", "while", "return", "break", "continue", "observe", "const", "enum", "spec", "{", "++", "--"}

// afterBlock returns the token after the block that starts at token i. One that is never closed runs on.
func (w *walker) afterBlock(i int) int {
	if w.is(i, "{") && w.tokens[i].partner == 0 {
		return len(w.tokens)
	}
	return w.after(i)
}

// afterStatement returns the token after the statement that starts at token i, inside some others.
func (w *walker) afterStatement(i, depth int) int {
	const deepest = 1000 // as in the front end
	switch {
	case i >= len(w.tokens) || depth > deepest:
		return len(w.tokens)
	case w.is(i, "{"):
		return w.afterBlock(i)
	case w.is(i, "for", "while"), w.is(i, "switch") && w.is(w.after(i+1), "{"):
		return w.afterStatement(w.after(i+1), depth+1)
	case w.is(i, "if"):
		end := w.afterStatement(w.after(i+1), depth+1)
		if w.is(end, "else") {
			return w.afterStatement(end+1, depth+1)
		}
		return end
	case w.is(i, "do") && (w.isName(i+1) || w.is(i+1, statementStarts...)):
		return w.afterStatement(w.afterStatement(i+1, depth+1), depth+1) // its `while (...);` reads as a loop
	case w.is(i, ";"):
		return i + 1
	}
	if t, declares := w.declarationAt(i); declares {
		i = t.end
	}
	end := w.afterValue(w.after(i))
	for w.is(end, ",") {
		end = w.afterValue(end + 1)
	}
	if w.is(end, ";") {
		end++
	}
	return end
}
