package randsketch

import (
	"slices"
	"strconv"
	"strings"
)

const maxCases = 3

// switchStatement writes a switch that need not have a case for every value.
func (g *generator) switchStatement(size int) stmt {
	subject := g.expr(g.scalarAtHand(), place{alone: true}, g.depth())
	labels := g.labels(subject.typ)
	labels = labels[:g.between(1, len(labels))]
	if g.chance(seldom) {
		labels = nil
	}
	return g.cases(subject, labels, labels == nil || g.chance(evenly), func(isLast bool) []stmt {
		inner := g.nested()
		defer g.leave(inner)
		inner.canBreak = true
		body := inner.statements(g.between(0, max(size/2, 1)))
		if !isLast || g.chance(evenly) {
			body = append(body, inner.leaving())
		}
		return body
	})
}

// leaving writes a statement that control cannot pass, and so keeps a case from falling into the next.
func (g *generator) leaving() stmt {
	return choose(g.dice, []option[stmt]{
		{"plain break", always, func() stmt { return g.ended("break") }},
		{"any jump", evenly + when(g.canContinue, always), g.jump},
		{"two jumps", seldom, func() stmt { return g.ifElse(g.test(), []stmt{g.jump()}, []stmt{g.jump()}) }},
	})
}

// fullSwitch writes a switch of which some case runs, by a default or by a label for each value of its type.
func (g *generator) fullSwitch(body func() []stmt) stmt {
	subject := g.pure().expr(g.scalarAtHand(), anywhere, g.between(0, 1))
	t := subject.typ
	listsAll := t.kind == boolKind || t.kind == enumKind || t.kind == intKind && subject.declared && t.small()
	return g.cases(subject, g.labels(t), !listsAll || g.chance(sometimes), func(bool) []stmt { return body() })
}

// labels writes different constants in any order: all values of t if it is small, and otherwise some likely ones.
func (g *generator) labels(t typ) (list []expr) {
	switch t.kind {
	case stringKind:
		for _, text := range g.texts {
			list = append(list, primary(`"`+text+`"`, t))
		}
	case boolKind:
		list = []expr{primary(strconv.FormatBool(false), t), primary(strconv.FormatBool(true), t)}
	case enumKind:
		for i := range t.enum.members {
			list = append(list, g.member(t.enum, i))
		}
	default:
		list = g.integerLabels(t)
	}
	g.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}

func (g *generator) integerLabels(t typ) (list []expr) {
	likely := nearZero(t)
	var values []int64
	for i := range int64(likely.values()) {
		values = append(values, likely.lo+i)
	}
	if !t.small() || g.chance(seldom) {
		values = append(values, oneOf(g.dice, NarrowWords()...), oneOf(g.dice, edgeValues...))
	}
	slices.Sort(values)
	for _, n := range slices.Compact(values) {
		if span(n, n).modest() && g.chance(mostly) {
			list = append(list, g.constant(n))
		} else {
			list = append(list, g.word(n, t.unsigned && g.chance(mostly)))
		}
	}
	return list
}

// cases writes a switch in which some labels, and perhaps a default, are shared out among a few bodies.
func (g *generator) cases(subject expr, labels []expr, hasDefault bool, body func(isLast bool) []stmt) stmt {
	heads := make([][]string, g.between(min(len(labels), 1), min(len(labels), maxCases)))
	for i, label := range labels {
		head := &heads[i%len(heads)]
		if last := len(*head) - 1; last >= 0 && g.chance(evenly) {
			(*head)[last] += ", " + label.code
		} else {
			*head = append(*head, "case "+label.code)
		}
	}
	if hasDefault && len(heads) > 0 && g.chance(often) {
		head := &heads[g.IntN(len(heads))]
		*head = slices.Insert(*head, g.between(0, len(*head)), "default")
	} else if hasDefault {
		heads = slices.Insert(heads, oneOf(g.dice, len(heads), g.between(0, len(heads))), []string{"default"})
	}
	var list []string
	for i, head := range heads {
		statements := body(i == len(heads)-1)
		if g.chance(sometimes) {
			statements = []stmt{g.block(statements)}
		}
		code := strings.Join(head, ":"+oneOf(g.dice, " ", "\n")) + ":"
		if len(statements) > 0 {
			code += oneOf(g.dice, " ", "\n  ") + strings.ReplaceAll(g.lines(statements), "\n", "\n  ")
		}
		list = append(list, code)
	}
	return stmt{code: "switch (" + subject.code + ") {\n" + strings.Join(list, "\n") + "\n}"}
}
