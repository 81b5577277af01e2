package emit

// The macros by which a user of constant-time C can change it.
const (
	declassifyMacro = "DARN_DECLASSIFY"
	noAsmMacro      = "DARN_NO_ASM"
)

func cInline(word, result, parameters, body string) helper {
	return helper{word: word, text: "static inline " + result + " $" + word + "(" + parameters + ") {\n    " + body + "\n}\n\n"}
}

const (
	cBools    = "bool a, bool b"
	cSigned   = "int64_t a, int64_t b"
	cUnsigned = "uint64_t a, uint64_t b"
)

// cSecretHelpers compute on secrets. Each comes after those that it calls.
var cSecretHelpers = []helper{
	cInlineMacro,
	{word: "ct_hide", text: `// Returns v. The compiler cannot know that, so it cannot turn the arithmetic around this into a branch.
static inline uint64_t $ct_hide(uint64_t v) {
#if defined(__GNUC__) && !defined(` + noAsmMacro + `)
    __asm__("" : "+r"(v));
    return v;
#else
    volatile uint64_t hidden = v;
    return hidden;
#endif
}

`},
	{word: "ct_public", text: `// A checker that follows secrets can define this, as VALGRIND_MAKE_MEM_DEFINED for instance.
#ifndef ` + declassifyMacro + `
#define ` + declassifyMacro + `(address, size) ((void)0)
#endif

// Returns v, which may be computed from secrets but gives none away: the proof shows that it is public,
// or it says whether an input or a draw is valid.
static inline uint64_t $ct_public(uint64_t v) {
    ` + declassifyMacro + `(&v, sizeof v);
    return $ct_hide(v);
}

`},
	cInline("ct_public_bool", "bool", "bool c", "return $ct_public(c) != 0;"),
	cInline("ct_and", "bool", cBools, "return $ct_hide(a) & $ct_hide(b) & 1;"),
	cInline("ct_or", "bool", cBools, "return ($ct_hide(a) | $ct_hide(b)) & 1;"),
	cInline("ct_equal", "bool", cUnsigned, "uint64_t difference = $ct_hide(a ^ b);\n    return $ct_hide(~difference & (difference - 1)) >> 63;"),
	cInline("ct_unsigned_less", "bool", cUnsigned,
		"a = $ct_hide(a);\n    b = $ct_hide(b);\n    return $ct_hide((~a & b) | (~(a ^ b) & (a - b))) >> 63; // the borrow of a - b"),
	cInline("ct_less", "bool", cSigned,
		"const uint64_t sign = UINT64_C(1) << 63;\n    return $ct_unsigned_less((uint64_t)a ^ sign, (uint64_t)b ^ sign);"),
	cInline("ct_unsigned_select", "uint64_t", "bool c, "+cUnsigned, "uint64_t mask = 0 - $ct_hide(c);\n    return (a & mask) | (b & ~mask);"),
	cInline("ct_select", "int64_t", "bool c, "+cSigned, "return (int64_t)$ct_unsigned_select(c, (uint64_t)a, (uint64_t)b);"),
	cInline("ct_select_bool", "bool", "bool c, "+cBools, "return $ct_unsigned_select(c, $ct_hide(a), $ct_hide(b)) & 1;"),
	cInline("ct_select_string", "const char *", "bool c, const char *a, const char *b",
		"return (const char *)(uintptr_t)$ct_unsigned_select(c, (uintptr_t)a, (uintptr_t)b);"),
	cInline("ct_select_bytes", "$string", "bool c, $string a, $string b", `for (size_t i = 0; i < sizeof a.bytes; i++) {
        a.bytes[i] = (char)$ct_select(c, a.bytes[i], b.bytes[i]);
    }
    return a;`),
	cInline("ct_min", "int64_t", cSigned, "return $ct_select($ct_less(a, b), a, b);"),
	cInline("ct_max", "int64_t", cSigned, "return $ct_select($ct_less(a, b), b, a);"),
	cInline("ct_unsigned_min", "uint64_t", cUnsigned, "return $ct_unsigned_select($ct_unsigned_less(a, b), a, b);"),
	cInline("ct_unsigned_max", "uint64_t", cUnsigned, "return $ct_unsigned_select($ct_unsigned_less(a, b), b, a);"),
	cInline("ct_sign", "uint64_t", "int64_t a", "return 0 - $ct_hide($ct_hide((uint64_t)a) >> 63); // all ones if a is negative"),
	cInline("ct_abs", "int64_t", "int64_t a", "uint64_t sign = $ct_sign(a);\n    return (int64_t)(((uint64_t)a ^ sign) - sign);"),
	cInline("ct_quotient", "int64_t", "int64_t a, int bits",
		"uint64_t bias = $ct_sign(a) & ((UINT64_C(1) << bits) - 1); // rounds towards zero\n"+
			"    return (int64_t)$ct_hide((uint64_t)((a + (int64_t)bias) >> bits));"),
	cInline("ct_remainder", "int64_t", "int64_t a, int bits", "return (int64_t)((uint64_t)a - ((uint64_t)$ct_quotient(a, bits) << bits));"),
	{word: "ct_draw_bits", text: `// Draws a number from lo to hi, of which there are a power of two. A uint64 is given as its bits.
static $status $ct_draw_bits(const $env *env, int64_t lo, int64_t hi, int64_t *drawn) {
    uint64_t bits = 0;
    bool supplied = env != NULL && env->random != NULL;
    if (supplied ? !env->random(env->context, &bits, sizeof bits) : ` + tag("sys/random.h") + `getentropy(&bits, sizeof bits) != 0) {
        return $NO_RANDOM;
    }
    *drawn = (int64_t)$ct_hide((uint64_t)lo + (bits & ((uint64_t)hi - (uint64_t)lo)));
    return $OK;
}

`},
	{word: "ct_draw", text: `// Draws a number from lo to hi, each as likely as the others. How many tries that takes says nothing of which it is.
static $status $ct_draw(const $env *env, int64_t lo, int64_t hi, int64_t *drawn) {
    uint64_t last = (uint64_t)hi - (uint64_t)lo, mask = last;
    for (int bits = 1; bits < 64; bits *= 2) {
        mask |= mask >> bits;
    }
    int64_t offset = 0;
    do {
        if ($ct_draw_bits(env, 0, (int64_t)mask, &offset) != $OK) {
            return $NO_RANDOM;
        }
    } while ($ct_public_bool($ct_unsigned_less(last, (uint64_t)offset)));
    *drawn = (int64_t)((uint64_t)lo + (uint64_t)offset);
    return $OK;
}

`},
}
