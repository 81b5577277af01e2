package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// maxCancelling is the most instructions before a site in which a secret is seen to cancel out.
const maxCancelling = 32

// cancelsOut reports whether the site at the current instruction reads secrets only as `key ^ key` does. It computes the
// operands as words, over the arithmetic that leads straight up to the site, and lets the circuit simplify them. That
// holds in every round of a loop, so it needs no unrolling.
func (d *dependence) cancelsOut(site *instr) bool {
	first := d.pc
	for first > 0 && d.pc-first < maxCancelling && d.isArithmetic(&d.instrs[first-1]) && !d.isTarget[first] {
		first--
	}
	stretch := d.instrs[first:d.pc]
	circuit := d.NewCircuit(d.meter)
	words, secret := map[slot]Word{}, map[Word]bool{}
	read := func(s slot) Word {
		if _, known := words[s]; !known {
			words[s] = d.anyValue(circuit, s)
			// What is known of a slot now says nothing of the value that the stretch has overwritten.
			secret[words[s]] = d.differs(s, 1) || slices.ContainsFunc(stretch, func(in instr) bool { return in.dst == s })
		}
		return words[s]
	}
	for _, in := range stretch {
		switch in.code {
		case opApply:
			words[in.dst], _ = circuit.Apply(in.op, read(in.a), read(in.b))
		case opStore:
			words[in.dst], _ = circuit.Store(in.admitted(), read(in.a))
		default:
			words[in.dst] = read(in.a)
		}
	}
	return !slices.ContainsFunc(circuit.Cone(read(site.a), read(site.b)), func(w Word) bool { return secret[w] && !circuit.isConstant(w) })
}

// isArithmetic reports whether an instruction computes one number or truth value into scratch space.
func (d *dependence) isArithmetic(in *instr) bool {
	computes := in.code == opApply || (in.code == opStore || in.code == opMove) && in.n == 1
	return computes && d.registers[d.owner[in.dst]].variable == nil
}

// anyValue returns a word for whatever a slot may hold.
func (d *dependence) anyValue(circuit *Circuit, s slot) Word {
	if d.owner[s] == noRegister {
		return circuit.Constant(d.memory[s])
	}
	values := interval.Full
	if v := d.registers[d.owner[s]].variable; v != nil && v.Type.Kind != frontend.Record {
		values = valuesOf(v.Type)
	}
	return circuit.Input(values.Lo, values.Hi)
}
