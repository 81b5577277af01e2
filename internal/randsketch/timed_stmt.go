package randsketch

import (
	"fmt"
	"slices"
)

// mostRounds is how often a loop goes round at most.
const mostRounds = 4

// block returns a few statements, a level deeper.
func (at timedSite) block() lines {
	at.depth--
	return slices.Concat(several(at.between(1, 2), at.statement)...)
}

func (at timedSite) statement() lines {
	nests, jumps := at.depth > 0, at.canBreak || at.canContinue || at.canReturn
	return choose(at.dice, []option[lines]{
		{"public assignment", often, func() lines { return at.assignment(public) }},
		{"secret assignment", evenly, func() lines { return at.assignment(secret) }},
		{"open assignment", when(at.mayHaveHole(), evenly), func() lines {
			return linef("%s = %s;", oneOf(at.dice, at.writes.public...), at.openValue())
		}},
		{"borrowing", at.cancels / 2, at.borrowing},
		{"whole copy", when(at.inEntry && (at.hasArray || at.hasRecord), seldom), at.wholeCopy},
		{"if", when(nests, evenly), at.conditional},
		{"switch", when(nests, sometimes), at.cases},
		{"loop", when(nests, often), at.loop},
		{"jump", when(jumps, sometimes), func() lines { return braced("if ("+at.condition()+")", at.jump()) }},
		{"step", when(at.steps, sometimes), func() lines {
			return lines{oneOf(at.dice, "observe;", "Print("+at.value(secrecy(at.chance(evenly)), 1)+");")}
		}},
		{"assert", seldom, at.assertion},
		{"call statement", when(at.mayCall() && at.effects, sometimes), func() lines { return lines{at.callWithEffect(secret) + ";"} }},
		{"draw", when(at.inEntry && at.affords(4, at.repeats), seldom), at.draw},
	})
}

// target returns a place to assign.
func (at timedSite) target(s secrecy) string {
	if at.inEntry && at.hasArray && at.chance(often) {
		return at.cell(s, at.between(0, 1))
	}
	return oneOf(at.dice, at.writes.of(s)...)
}

func (at timedSite) assignment(s secrecy) lines {
	if at.chance(seldom) {
		divisor := oneOf(at.dice, "2", "FOUR")
		if s == public || at.chance(at.slips) {
			divisor = oneOf(at.dice, "3", at.leaf(public)+" + 1")
		}
		return linef("%s %s %s;", at.target(s), oneOf(at.dice, "/=", "%="), divisor)
	}
	return linef("%s %s %s;", at.target(s), oneOf(at.dice, "=", "=", "=", "^=", "|=", "&="), at.value(s, at.between(1, 2)))
}

// borrowing puts a secret into a public variable for a while.
func (at timedSite) borrowing() lines {
	target, hidden := oneOf(at.dice, at.writes.public...), oneOf(at.dice, at.reads.secret...)
	var meanwhile lines
	if at.chance(often) {
		at.depth = 0
		meanwhile = at.statement()
	}
	if at.chance(evenly) {
		return slices.Concat(linef("%s = %s;", target, hidden), meanwhile, linef("%s = %s;", target, at.leaf(public)))
	}
	mask := linef("%s ^= %s;", target, hidden)
	return slices.Concat(mask, meanwhile, mask)
}

// wholeCopy assigns an array or a record. Turning the array brings a secret to its public half in time.
func (at timedSite) wholeCopy() lines {
	if at.hasArray && (!at.hasRecord || at.chance(evenly)) {
		return linef("a = %s;", oneOf(at.dice, "{a[1], a[0], a[3], a[2]}", "{a[1], a[2], a[3], a[0]}", at.test(secret, 0)+" ? a : {a[0], a[1], h, 0}"))
	}
	fresh := fmt.Sprintf("Pair(%s, %s)", oneOf(at.dice, "r.open", at.leaf(public)), at.leaf(secret))
	return linef("r = %s;", oneOf(at.dice, fresh, at.test(secrecy(at.chance(evenly)), 0)+" ? r : "+fresh))
}

// condition returns what an `if` branches on.
func (at timedSite) condition() string {
	if at.inEntry && at.affords(2, at.repeats) && at.chance(at.slips/2) {
		at.charge(2, at.repeats)
		return "*"
	}
	return at.test(public, at.between(0, 1))
}

func (at timedSite) conditional() lines {
	if at.chance(at.cancels / 2) {
		// The runs that get here agree on the secret.
		hidden := oneOf(at.dice, at.reads.secret...)
		head := fmt.Sprintf("if (%s == %s)", hidden, at.leaf(public))
		at.reads = at.reads.with(public, hidden, hidden)
		return braced(head, at.block())
	}
	if at.chance(evenly) {
		return branches(at.condition(), at.block(), at.block())
	}
	return braced("if ("+at.condition()+")", at.block())
}

// cases returns a switch. One with several labels in a case shows less than its subject.
func (at timedSite) cases() lines {
	subject := at.value(public, 1)
	heads := oneOf(at.dice, []string{"case 0:", "case 1, 2:"}, []string{"case 0, 1:", "default:"}, []string{"case 3:", "case 0: case 2:", "default:"})
	if at.chance(at.cancels) {
		subject, heads = fmt.Sprintf("%s & 2 | %s & 1", at.leaf(public), at.leaf(secret)), []string{"case 0, 1:", oneOf(at.dice, "default:", "case 2: case 3:", "case 2:")}
	}
	at.canBreak = true
	var body lines
	for _, head := range heads {
		body = append(body, braced(head, append(at.block(), "break;"))...)
	}
	return braced("switch ("+subject+")", body)
}

func (at timedSite) loop() lines {
	at.names++
	counter, bound := fmt.Sprint("i", at.names), oneOf(at.dice, "2", "3", "4", at.leaf(public), at.leaf(public))
	at.repeats *= mostRounds
	if at.chance(sometimes) {
		bound = at.value(public, 1)
	}
	at.reads, at.canBreak, at.canContinue = at.reads.with(public, counter, counter), true, true
	form := oneOf(at.dice, "up", "up", "up", "down", "while", "do")
	switch form {
	case "up":
		return braced(fmt.Sprintf("for (int %s = 0; %[1]s < %s; %[1]s++)", counter, bound), at.block())
	case "down":
		return braced(fmt.Sprintf("for (int %s = %s - 1; %[1]s >= 0; %[1]s--)", counter, bound), at.block())
	}
	// The counter goes up first, so that a continue cannot skip that.
	start, body := linef("int %s = -1;", counter), append(linef("%s++;", counter), at.block()...)
	goesOn := fmt.Sprintf("%s + 1 < %s", counter, bound)
	if form == "while" {
		return append(start, braced("while ("+goesOn+")", body)...)
	}
	text := braced("do", body)
	text[len(text)-1] += " while (" + goesOn + ");"
	return append(start, text...)
}

func (at timedSite) jump() lines {
	return lines{choose(at.dice, []option[string]{
		{"break", when(at.canBreak, evenly), func() string { return "break;" }},
		{"continue", when(at.canContinue, evenly), func() string { return "continue;" }},
		{"return", when(at.canReturn, often), func() string { return "return " + at.value(at.result, 1) + ";" }},
	})}
}

// assertion returns an assert, in which a secret may be observed unless it has an effect.
func (at timedSite) assertion() lines {
	switch {
	case at.chance(at.risks):
		return linef("assert(%s);", at.test(secret, 1))
	case at.mayCall() && at.effects && at.chance(sometimes):
		return linef("assert(%s + T[%s] <= 6);", at.callWithEffect(secret), at.leaf(secrecy(at.chance(evenly))))
	}
	at.effects, at.slips = false, evenly
	return linef("assert(%s <= 3);", at.value(secret, 2))
}

// draw reads an input that the spec does not list. A where may leave it one value.
func (at timedSite) draw() lines {
	at.charge(4, at.repeats)
	source := oneOf(at.dice, "*", "Noise()")
	switch {
	case at.chance(often):
		return linef("x = %s where x == %s;", source, oneOf(at.dice, "n", "3 - n", "(h & 0)", "(h & 1)"))
	case at.chance(evenly):
		return linef("y = %s where %s;", source, oneOf(at.dice, "y != h", "y <= n", "y == 0 || T[n] > 1", "T[y] > 0"))
	}
	return linef("y = %s;", source)
}
