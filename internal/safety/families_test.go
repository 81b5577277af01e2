package safety

import (
	"fmt"
	"strings"
)

// These write models that are far too large to list. Where flawed is set, they have a mistake.

// each joins a text for every i below n, in which # stands for i, and < and > in braces for its neighbours in a ring.
func each(n int, separator, text string) string {
	var parts []string
	for i := range n {
		parts = append(parts, strings.NewReplacer("#", fmt.Sprint(i), "{<}", fmt.Sprint((i+n-1)%n), "{>}", fmt.Sprint((i+1)%n)).Replace(text))
	}
	return strings.Join(parts, separator)
}

func unless(flawed bool, text string) string {
	if flawed {
		return ""
	}
	return text
}

// shifters are two registers that take the same input, one of them negated.
func shifters(n int) string {
	text := "MODULE main IVAR key : boolean;\n" + each(n, "\n", "VAR r# : boolean; s# : boolean; ASSIGN init(r#) := FALSE; init(s#) := TRUE;")
	text += "\nnext(r0) := key; next(s0) := !key;\n"
	for i := 1; i < n; i++ {
		text += fmt.Sprintf("next(r%d) := r%d; next(s%d) := s%d;\n", i, i-1, i, i-1)
	}
	return text + fmt.Sprintf("DEFINE ok := r%d != s%d; full := %s;", n-1, n-1, each(n, " & ", "r#"))
}

// tokenRing has cells that enter while they hold a token, and pass it on when they are idle.
func tokenRing(n int, flawed bool) string {
	return "MODULE main\n" + each(n, "\n", `IVAR wish# : boolean; VAR token# : boolean; cell# : {idle, trying, inside};
		DEFINE passes# := token#`+unless(flawed, " & cell# != trying")+` & cell# != inside;
		ASSIGN init(token#) := # = 0; next(token#) := passes{<} | token# & !passes#;
		init(cell#) := idle;
		next(cell#) := case cell# = idle & wish# : trying; cell# = trying & token# : inside; cell# = inside : {inside, idle}; TRUE : cell#; esac;`) +
		"\nDEFINE ok := count(" + each(n, ", ", "cell# = inside") + ") <= 1;"
}

// arbiter grants the first request, unless the cell with the token has been waiting for a whole round.
func arbiter(n int) string {
	text := "MODULE main\n" + each(n, "\n", `VAR request# : boolean; token# : boolean; waits# : boolean;
		ASSIGN init(token#) := # = 0; next(token#) := token{<}; init(waits#) := FALSE; next(waits#) := request# & (waits# | token#);
		DEFINE urgent# := waits# & token#; grant# := request# & (urgent# | free#);`)
	text += "\nfree0 := !(" + each(n, " | ", "urgent#") + ");\n"
	for i := 1; i < n; i++ {
		text += fmt.Sprintf("free%d := free%d & !request%d;\n", i, i-1, i-1)
	}
	return text + "ok := count(" + each(n, ", ", "grant#") + ") <= 1;"
}

// philosophers move one at a time, and can all be left with one fork.
func philosophers(n int) string {
	return fmt.Sprintf("MODULE main IVAR turn : 0..%d;\n", n-1) + each(n, "\n", `VAR fork# : boolean; p# : {thinks, hungry, holds, eats};
		ASSIGN init(fork#) := FALSE; init(p#) := thinks;
		next(p#) := case turn != # : p#; p# = thinks : {thinks, hungry}; p# = hungry & !fork# : holds;
			p# = holds & !fork{>} : eats; p# = eats : thinks; TRUE : p#; esac;
		next(fork#) := case turn = # & p# = hungry | turn = {<} & p{<} = holds : TRUE;
			turn = # & p# = eats | turn = {<} & p{<} = eats : FALSE; TRUE : fork#; esac;`) +
		"\nDEFINE ok := " + each(n, " & ", "!(p# = eats & p{>} = eats)") + "; stuck := " + each(n, " & ", "p# = holds") + ";"
}

// caches keep one line coherent by the MSI protocol.
func caches(n int, flawed bool) string {
	return fmt.Sprintf("MODULE main IVAR who : 0..%d; op : {read, write, evict}; data : 0..255;\n", n-1) +
		each(n, "\n", `VAR line# : {invalid, shared, modified}; copy# : 0..255;
		ASSIGN init(line#) := invalid;
		next(line#) := case who = # & op = write : modified; who = # & op = evict : invalid; who = # & line# = invalid : shared;
			who = # : line#; op = write : invalid;`+unless(flawed, " op = read & line# = modified : shared;")+` TRUE : line#; esac;
		next(copy#) := case who != # : copy#; op = write : data; line# = invalid : newest; TRUE : copy#; esac;`) +
		"\nVAR memory : 0..255; written : 0..255; DEFINE newest := case " + each(n, " ", "line# = modified : copy#;") + ` TRUE : memory; esac;
		ASSIGN init(memory) := 0; next(memory) := newest; init(written) := 0; next(written) := op = write ? data : written;
		DEFINE ok := ` + each(n, " & ", "(line# != invalid -> copy# = written)") + "; exclusive := " +
		each(n, " & ", "(line# = modified -> line{>} = invalid)") + ";"
}

// queue counts what is in a ring buffer, beside its two pointers.
func queue(size int) string {
	return strings.ReplaceAll(`MODULE main IVAR push : boolean; pop : boolean; VAR head : 0..N - 1; tail : 0..N - 1; used : 0..N;
		DEFINE puts := push & used < N; takes := pop & used > 0; ok := used = 0 -> head = tail;
		ASSIGN init(head) := 0; init(tail) := 0; init(used) := 0; next(used) := used + toint(puts) - toint(takes);
		next(head) := takes ? (head + 1) mod N : head; next(tail) := puts ? (tail + 1) mod N : tail;`, "N - 1", fmt.Sprint(size-1)) +
		fmt.Sprintf(" DEFINE N := %d;", size)
}

// timer counts while it is enabled, up to a limit.
func timer(limit int) string {
	return fmt.Sprintf(`MODULE main IVAR enable : boolean; reset : boolean; VAR n : 0..1000000;
		ASSIGN init(n) := 0; next(n) := case reset | n = %d : 0; enable : n + 1; TRUE : n; esac;`, limit)
}

// mixer computes with a public and a secret input, and shows only what comes from the public one.
func mixer(flawed bool) string {
	return `MODULE main IVAR public : 0..4095; secret : 0..4095; op : {add, multiply, show};
		VAR low : 0..4095; high : 0..4095; out : 0..4095;
		ASSIGN init(low) := 1; init(out) := 0; next(high) := (high * secret + low) mod 4096;
		next(low) := case op = add : (low + public) mod 4096; op = multiply : (low * public) mod 4096; TRUE : low; esac;
		next(out) := case op != show : out; low != 1234 ` + unless(flawed, "| TRUE") + ` : low; TRUE : high; esac;`
}

// bakery has processes that draw tickets, of which the lowest goes first. All is said in TRANS.
func bakery(n int) string {
	text := fmt.Sprintf("MODULE main VAR turn : 0..%d; drawn : 0..7; served : 0..7; INIT drawn = 0 & served = 0\n", n-1)
	return text + each(n, "\n", `VAR pc# : {idle, waits, inside}; ticket# : 0..7; INIT pc# = idle & ticket# = 0
		TRANS case turn != # : next(pc#) = pc# & next(ticket#) = ticket#;
			pc# = idle : next(pc#) = waits & next(ticket#) = drawn & next(drawn) = (drawn + 1) mod 8 & next(served) = served;
			pc# = waits : next(pc#) = (ticket# = served ? inside : waits) & next(ticket#) = ticket# & next(drawn) = drawn & next(served) = served;
			TRUE : next(pc#) = idle & next(ticket#) = 0 & next(drawn) = drawn & next(served) = (served + 1) mod 8; esac`) +
		"\nDEFINE ok := count(" + each(n, ", ", "pc# = inside") + ") <= 1;"
}

// odometer counts in two halves, beside a counter of the full width.
func odometer(width int) string {
	return fmt.Sprintf(`MODULE main IVAR enable : boolean; VAR whole : unsigned word[%[1]d]; low : unsigned word[%[2]d]; high : unsigned word[%[2]d];
		ASSIGN init(whole) := 0ud%[1]d_0; init(low) := 0ud%[2]d_0; init(high) := 0ud%[2]d_0;
		next(whole) := enable ? whole + 0ud%[1]d_1 : whole; next(low) := enable ? low + 0ud%[2]d_1 : low;
		next(high) := enable & low = !0ud%[2]d_0 ? high + 0ud%[2]d_1 : high;
		DEFINE ok := (high :: low) = whole;`, width, width/2)
}

// alu has an accumulator, and a second one that is a step behind and subtracts by adding.
func alu(width int, flawed bool) string {
	return strings.ReplaceAll(`MODULE main IVAR op : {add, subtract, mask, shift}; operand : unsigned word[W];
		VAR sum : unsigned word[W]; late : unsigned word[W]; lastOp : {add, subtract, mask, shift}; last : unsigned word[W];
		ASSIGN init(sum) := 0udW_0; init(late) := 0udW_0; init(lastOp) := mask; next(lastOp) := op; next(last) := operand;
		next(sum) := case op = add : sum + operand; op = subtract : sum - operand; op = mask : sum & operand; TRUE : sum << 1; esac;
		next(late) := caught;
		DEFINE caught := case lastOp = add : last + late; lastOp = subtract : late + !last`+unless(flawed, " + 0udW_1")+`;
			lastOp = mask : late & last; TRUE : late + late; esac;
		ok := caught = sum;`, "W", fmt.Sprint(width))
}

// stride counts in threes, and starts again at a limit.
func stride(width int) string {
	return strings.ReplaceAll(`MODULE main IVAR enable : boolean; VAR n : unsigned word[W]; twice : unsigned word[W];
		ASSIGN init(n) := 0udW_0; init(twice) := 0udW_0;
		next(n) := case !enable : n; n >= 0udW_30000 : 0udW_0; TRUE : n + 0udW_3; esac;
		next(twice) := case !enable : twice; n >= 0udW_30000 : 0udW_0; TRUE : twice + 0udW_6; esac;
		DEFINE ok := twice <= 0udW_60004;`, "W", fmt.Sprint(width))
}

// diners are philosophers as processes, each of which runs again and again.
func diners(n int) string {
	return "MODULE main VAR " + each(n, " ", "fork# : boolean; p# : process diner(fork#, fork{>});") +
		"\nASSIGN " + each(n, " ", "init(fork#) := FALSE;") +
		"\nDEFINE ok := " + each(n, " & ", "!(p#.eating & p{>}.eating)") + `;
		MODULE diner(left, right) VAR state : {thinks, hungry, holds, eats}; DEFINE eating := state = eats;
		ASSIGN init(state) := thinks;
		next(state) := case state = thinks : {thinks, hungry}; state = hungry & !left : holds; state = holds & !right : eats;
			eating : thinks; TRUE : state; esac;
		next(left) := case state = hungry : TRUE; eating : FALSE; TRUE : left; esac;
		next(right) := case state = holds : TRUE; eating : FALSE; TRUE : right; esac;
		FAIRNESS running`
}
