package randsketch

// An extraGlobal is the one global of another type that a sketch of Loops may have. Two would make too many states.
type extraGlobal int

const (
	noExtra extraGlobal = iota
	extraArray
	extraEnum
	extraString
	extraByte
)

var modes = []string{"Idle", "Busy", "Done"}

func (e extraGlobal) declaration() lines {
	switch e {
	case extraArray:
		return lines{"int<0..3> a[2];"}
	case extraEnum:
		return lines{"enum Mode { Idle, Busy, Done }", "Mode mode;", "bool flag;"}
	case extraString:
		return lines{"string text;"}
	case extraByte:
		return lines{"uint8 w = 250;"}
	}
	return nil
}

// name returns the extra global, or g if there is none.
func (e extraGlobal) name() string {
	return [...]string{noExtra: "g", extraArray: "a", extraEnum: "mode", extraString: "text", extraByte: "w"}[e]
}

func (at loopSite) extraUpdate() lines {
	switch at.extra {
	case extraArray:
		return linef("%s = %s;", at.cell(), at.stored())
	case extraEnum:
		return braced("switch (mode)", lines{
			"case Idle: if (" + at.test() + ") { mode = Busy; } break;",
			"case Busy: flag = !flag; if (" + oneOf(at.dice, "flag", at.test()) + ") { mode = Done; } break;",
			"default: mode = " + oneOf(at.dice, modes...) + ";",
		})
	case extraString:
		// Only a string of known length is extended, or there would be no end of strings.
		return linef(oneOf(at.dice, `text = %s ? "a" : "";`, `if (%s) { text = text == "a" ? text + "b" : "a"; }`), at.test())
	}
	// Large strides wrap soon and reach few values.
	return linef("w %s;", oneOf(at.dice, "+= 64", "-= 64", "+= 128", "*= 2", "+= 64 * "+at.operand()))
}
