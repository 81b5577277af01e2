package randmodel

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// NuSMV's levels of precedence, loosest first.
const (
	levelImplies = iota
	levelIff
	levelIf
	levelOr
	levelAnd
	levelUntil
	levelAlways
	levelCompare
	levelIn
	levelUnion
	levelRange
	levelShift
	levelAdd
	levelMultiply
	levelConcatenate
	levelUnary
	levelPrimary
)

var infixLevels = map[string]int{
	"->": levelImplies, "<->": levelIff, "|": levelOr, "xor": levelOr, "xnor": levelOr, "&": levelAnd,
	"U": levelUntil, "V": levelUntil, "S": levelUntil, "T": levelUntil,
	"=": levelCompare, "!=": levelCompare, "<": levelCompare, "<=": levelCompare, ">": levelCompare, ">=": levelCompare,
	"in": levelIn, "union": levelUnion, "..": levelRange, "<<": levelShift, ">>": levelShift,
	"+": levelAdd, "-": levelAdd, "*": levelMultiply, "/": levelMultiply, "mod": levelMultiply, "::": levelConcatenate,
}

// String returns the model in NuSMV's syntax.
func (m *Model) String() string {
	text, _ := m.print()
	return text
}

// print returns the text, and the line of each item.
func (m *Model) print() (string, map[*item]int) {
	var lines []string
	places := map[*item]int{}
	for _, d := range m.modules {
		heading := "MODULE " + d.name
		if len(d.parameters) > 0 {
			heading += "(" + strings.Join(d.parameters, ", ") + ")"
		}
		lines = append(lines, heading)
		for i, it := range d.items {
			text, isListed := it.text()
			if isListed && !it.heading && i > 0 && d.items[i-1].section == it.section {
				lines = append(lines, "  "+text)
			} else {
				lines = append(lines, it.section+" "+text)
			}
			places[it] = len(lines)
		}
	}
	return strings.Join(lines, "\n") + "\n", places
}

// text returns what follows an item's keyword, and whether several may follow one.
func (it *item) text() (text string, isListed bool) {
	switch {
	case it.typ != nil:
		return fmt.Sprintf("%s : %s;", it.name, it.typ), true
	case it.when != "":
		return fmt.Sprintf("%s(%s) := %s;", it.when, it.target, it.body), true
	case it.target != nil:
		return fmt.Sprintf("%s := %s;", it.target, it.body), true
	case it.section == "ISA":
		return it.name, false
	case it.section == "COMPASSION":
		return fmt.Sprintf("(%s, %s)", it.body, it.then), false
	case it.name != "":
		return fmt.Sprintf("NAME %s := %s;", it.name, it.body), false
	case it.heading:
		return it.body.String() + ";", false
	}
	return it.body.String(), false
}

func (t *typ) String() string {
	switch {
	case t.element != nil:
		return fmt.Sprintf("array %s of %s", apply("..", t.from, t.to), t.element)
	case t.module != nil:
		text := t.module.name
		if len(t.arguments) > 0 {
			text += "(" + list(t.arguments) + ")"
		}
		if t.process {
			return "process " + text
		}
		return text
	case t.kind == boolKind:
		return "boolean"
	case t.kind == signedWord:
		return fmt.Sprintf("signed word[%s]", t.to)
	case t.kind == unsignedWord && t.width%2 == 0: // both spellings occur
		return fmt.Sprintf("word[%s]", t.to)
	case t.kind == unsignedWord:
		return fmt.Sprintf("unsigned word[%s]", t.to)
	case t.from != nil:
		return apply("..", t.from, t.to).String()
	}
	return "{" + list(t.values) + "}"
}

func list[T fmt.Stringer](parts []T) string {
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = part.String()
	}
	return strings.Join(texts, ", ")
}

func (e *expr) String() string { return e.within(levelImplies) }

// within returns the text of an operand that must bind at least as tightly as a level.
func (e *expr) within(least int) string {
	text, level := e.bare()
	if level < least || e.brackets {
		return "(" + text + ")"
	}
	return text
}

// bare returns an expression's text and the level of its outermost operator.
func (e *expr) bare() (string, int) {
	if level, isInfix := infixLevels[e.op]; isInfix {
		return e.infix(level), level
	}
	of := e.operands
	switch e.op {
	case opConstant:
		text := cmp.Or(e.name, e.value.String())
		if text[0] == '-' {
			return text, levelUnary
		}
		return text, levelPrimary
	case opName, "self":
		return cmp.Or(e.name, e.op), levelPrimary
	case opMember:
		return of[0].String() + "." + e.name, levelPrimary
	case opElement:
		return fmt.Sprintf("%s[%s]", of[0], e.value), levelPrimary
	case opIndex:
		return fmt.Sprintf("%s[%s]", of[0], of[1]), levelPrimary
	case opBits:
		return fmt.Sprintf("%s[%s:%s]", of[0].within(levelPrimary), of[1], of[2]), levelPrimary
	case opNegate, opPlus:
		return e.op[:1] + of[0].within(levelPrimary), levelUnary
	case "!":
		if text, level := of[0].bare(); level == levelAlways {
			return "! " + text, levelAlways
		}
		return "!" + of[0].within(levelUnary), levelUnary
	case "X", "G", "F", "Y", "Z", "H", "O":
		return e.op + " " + of[0].within(levelAlways), levelAlways
	case opIf:
		return fmt.Sprintf("%s ? %s : %s", of[0].within(levelOr), of[1], of[2].within(levelIf)), levelIf
	case opSet:
		return "{" + list(of) + "}", levelPrimary
	case opArray:
		return "[" + list(of) + "]", levelPrimary
	case "case":
		text := "case "
		for branch := range slices.Chunk(of, 2) {
			text += fmt.Sprintf("%s : %s; ", branch[0], branch[1])
		}
		return text + "esac", levelPrimary
	}
	return e.op + "(" + list(of) + ")", levelPrimary
}

func (e *expr) infix(level int) string {
	left, right, op := level, level+1, " "+e.op+" "
	switch {
	case e.op == "->":
		left, right = right, left
	case e.op == "..":
		op = e.op
	case e.op == "::" && e.operands[0].op != "!" && e.operands[0].op != "::":
		// NuSMV's manual and its parser differ on whether a sign binds tighter than `::`.
		left = levelPrimary
	}
	return e.operands[0].within(left) + op + e.operands[1].within(right)
}
