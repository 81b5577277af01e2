package emit

// goFunction returns a helper whose text, which has no comment, goes on after its name.
func goFunction(word, rest string) helper {
	return helper{word: word, text: "\nfunc $" + word + rest + "\n"}
}

// goSecretHelpers compute on secrets. Each comes after those that it calls.
var goSecretHelpers = []helper{
	{word: "ct_integer", text: `
type $ct_integer interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint8 | ~uint16 | ~uint32 | ~uint64
}
`},
	{word: "ct_hide", text: `
// $ct_hide returns v. The compiler cannot know that, so it cannot turn the arithmetic around this into a branch.
//
//go:noinline
func $ct_hide(v uint64) uint64 { return v }
`},
	{word: "ct_public", text: `
// $ct_public returns v, which may be computed from secrets but gives none away: the proof shows that it is
// public, or it says whether an input or a draw is valid.
//
//go:noinline
func $ct_public[T any](v T) T { return v }
`},
	{word: "ct_bit", text: `
// $ct_bit returns 1 for true and 0 for false. Go has no other way to do that without a branch in the source.
func $ct_bit(c bool) uint64 { return uint64(*(*byte)(` + tagged("unsafe") + `.Pointer(&c))) }
`},
	goFunction("ct_and", "(a, b bool) bool { return byte($ct_bit(a)&$ct_bit(b)) != 0 }"),
	goFunction("ct_or", "(a, b bool) bool { return byte($ct_bit(a)|$ct_bit(b)) != 0 }"),
	goFunction("ct_equal", `[T $ct_integer](a, b T) bool {
	difference := uint64(a ^ b)
	return byte((^difference&(difference-1))>>63) != 0
}`),
	goFunction("ct_unsigned_less", `(a, b uint64) bool {
	return byte((^a&b|^(a^b)&(a-b))>>63) != 0 // the borrow of a - b
}`),
	goFunction("ct_less", "[T $ct_integer](a, b T) bool {\nreturn $ct_unsigned_less(uint64(a)^1<<63, uint64(b)^1<<63)\n}"),
	goFunction("ct_select", `[T $ct_integer](c bool, a, b T) T {
	mask := T($ct_hide(-$ct_bit(c)))
	return a&mask | b&^mask
}`),
	goFunction("ct_select_bool", "(c, a, b bool) bool {\nreturn byte($ct_select(c, $ct_bit(a), $ct_bit(b))) != 0\n}"),
	{word: "ct_select_string", text: `
// $ct_select_string reads one of two neighbours, since the garbage collector allows no arithmetic on pointers.
func $ct_select_string(c bool, a, b string) string { return [2]string{b, a}[$ct_hide($ct_bit(c))&1] }
`},
	goFunction("ct_min", "[T $ct_integer](a, b T) T { return $ct_select($ct_less(a, b), a, b) }"),
	goFunction("ct_max", "[T $ct_integer](a, b T) T { return $ct_select($ct_less(a, b), b, a) }"),
	goFunction("ct_unsigned_min", "(a, b uint64) uint64 {\nreturn $ct_select($ct_unsigned_less(a, b), a, b)\n}"),
	goFunction("ct_unsigned_max", "(a, b uint64) uint64 {\nreturn $ct_select($ct_unsigned_less(a, b), b, a)\n}"),
	goFunction("ct_sign", "(a int64) int64 {\nreturn int64($ct_hide(uint64(a >> 63))) // all ones if a is negative\n}"),
	goFunction("ct_abs", "(a int64) int64 {\nsign := $ct_sign(a)\nreturn (a ^ sign) - sign\n}"),
	goFunction("ct_quotient", `(a int64, bits byte) int64 {
	bias := $ct_sign(a) & (1<<bits - 1) // rounds towards zero
	return (a + bias) >> bits
}`),
	goFunction("ct_remainder", "(a int64, bits byte) int64 { return a - $ct_quotient(a, bits)<<bits }"),
	{word: "ct_draw_bits", text: `
// $ct_draw_bits returns a number from lo to hi, of which there are a power of two. A uint64 is given as its bits.
func $ct_draw_bits(source io.Reader, lo, hi int64) (int64, error) {
	if source == nil {
		source = ` + tag("crypto/rand") + `rand.Reader
	}
	var bytes [8]byte
	if _, err := io.ReadFull(source, bytes[:]); err != nil {
		return 0, err
	}
	var bits int64
	for _, b := range bytes {
		bits = bits<<8 | int64(b)
	}
	return lo + bits&(hi-lo), nil
}
`},
	{word: "ct_draw", text: `
// $ct_draw returns a number from lo to hi, each as likely as the others. How many tries that takes says nothing of
// which it is.
func $ct_draw(source io.Reader, lo, hi int64) (int64, error) {
	last := uint64(hi - lo)
	mask := last
	for bits := byte(1); bits < 64; bits *= 2 {
		mask |= mask >> bits
	}
	for {
		offset, err := $ct_draw_bits(source, 0, int64(mask))
		if err != nil || !$ct_public($ct_unsigned_less(last, uint64(offset))) {
			return lo + offset, err
		}
	}
}
`},
}
