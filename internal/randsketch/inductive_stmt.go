package randsketch

import "slices"

// block returns a few statements, a level deeper.
func (at loopSite) block() lines {
	at.depth--
	return slices.Concat(several(at.between(1, 2+max(at.depth, 0)), at.statement)...)
}

func (at loopSite) statement() lines {
	nests := at.depth > 0
	jumps := at.jumps()
	return choose(at.dice, []option[lines]{
		{"assignment", evenly, at.assignment},
		{"secret assignment", when(at.inEntry, sometimes), at.secretAssignment},
		{"leak", when(at.inEntry, at.leaks), at.leak},
		{"extra", when(at.globals && at.extra != noExtra, evenly), at.extraUpdate},
		{"step", when(at.steps, often), at.step},
		{"if", when(nests, sometimes), at.conditional},
		{"secret if", when(nests && at.inEntry, sometimes), func() lines {
			return braced("if ("+at.secretTest()+")", at.underSecret().block())
		}},
		{"loop", when(nests, sometimes), at.loop},
		{"call", when(at.inEntry, often), at.callStatement},
		{"jump", when(len(jumps) > 0, sometimes), func() lines {
			return linef("if (%s) { %s }", at.guard(), oneOf(at.dice, jumps...))
		}},
		{"assert", seldom, at.assertion},
		{"draw", when(at.inEntry, at.coins), func() lines {
			target := oneOf(at.dice, at.targets...)
			return linef("%s = *%s;", target, oneOf(at.dice, "", " where "+target+" <= n", " where "+target+" != h"))
		}},
	})
}

func (at loopSite) jumps() []string {
	var list []string
	if at.canBreak {
		list = append(list, "break;")
	}
	if at.canContinue {
		list = append(list, "continue;")
	}
	if at.result != "" {
		list = append(list, "return "+at.result+";")
	}
	return list
}

func (at loopSite) assignment() lines {
	target := oneOf(at.dice, at.targets...)
	if at.chance(evenly) {
		return linef("%s = %s;", target, at.fitted(target+" + "+oneOf(at.dice, "1", at.operand())))
	}
	return linef("%s = %s;", target, at.stored())
}

func (at loopSite) secretAssignment() lines {
	at.targets = []string{"y"}
	at.public = slices.Concat(at.public, at.secret, at.secret)
	return at.assignment()
}

// leak lets a secret out, often only in a state that takes some rounds to reach.
func (at loopSite) leak() lines {
	secret, target := oneOf(at.dice, "h", oneOf(at.dice, at.secret...)), oneOf(at.dice, at.targets...)
	text := linef("%s ^= %s;", target, secret)
	if at.steps && at.chance(evenly) {
		text = linef("Print(%s);", secret)
	}
	if at.chance(evenly) {
		return braced("if ("+at.test()+")", text)
	}
	return text
}

func (at loopSite) step() lines {
	switch {
	case at.chance(often):
		return lines{"observe;"}
	case at.extra != noExtra && at.chance(often):
		return linef("Print(%s);", at.extra.name())
	}
	return linef("Print(%s);", oneOf(at.dice, at.operand(), at.operand(), at.test(), at.operand()+", "+at.operand()))
}

func (at loopSite) conditional() lines {
	if at.chance(evenly) {
		return branches(at.guard(), at.block(), at.block())
	}
	return braced("if ("+at.guard()+")", at.block())
}

func (at loopSite) assertion() lines {
	if at.chance(at.risks) {
		return linef("assert(%s);", at.test())
	}
	// Two data variables sum to 6 at most, but a counter can exceed that.
	return linef("assert(%s + %s <= %d);", oneOf(at.dice, at.targets...), at.operand(), oneOf(at.dice, 6, 10, counterMax))
}
