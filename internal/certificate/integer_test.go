package certificate_test

import "testing"

// pinned returns a sketch in which u is 2^64-2 and n is -2, which have the same bits, and neither is folded.
func pinned(body string) string {
	return `void main(uint64 u, int8 n) where u == 18446744073709551614 && n == -2 { ` + body + ` }`
}

func TestWordsOf64Bits(t *testing.T) {
	confirmTwins(t, map[string]string{
		"every value": `void main(uint64 u, int64 i) {} spec exists A. u[A] «>=¦>» 18446744073709551615 && i[A] == -9223372036854775808;`,
		"wrapping":    pinned(`int64 i = u; int8 b = u; uint64 w = n; assert(u + 3 == 1 && i < 0 && b < 0 && w == u && -u == 2 && uint32(u) == «4294967294¦-2»);`),
		"order":       pinned(`assert(u > 1 && 1 < u && u >= 9223372036854775808 && u <= -1 && n < 1 && n «>¦<» uint64(1));`),
		"quotient":    pinned(`assert(u / 4 == 4611686018427387903 && u % 16 == 14 && 5 / u == «0¦-2»);`),
		"shift":       pinned(`assert(u >> 62 == 3 && n >> 62 == -1 && n >> uint64(62) == «3¦-1»);`),
		"compound":    pinned(`int64 i = n; i /= uint64(2); uint64 w = u; w >>= 63; assert(w == 1 && i == «9223372036854775807¦-1»);`),
		"conditional": pinned(`assert((n < 0 ? n : u) «>¦<» 0);`),
		"folded": `void main() { uint64 u = -2; int n = -2;
			assert(u > 1 && u / 2 == 9223372036854775807 && u % 10 == 4 && max(u, 1) == u && n >> uint64(62) == «3¦-1»); }`,
		// These operands fit in 8 signed bits, yet as a uint64 they need all 64.
		"small but huge":    pinned(`uint64 w = n; assert(w * 2 == -4 && w / 2 == «9223372036854775807¦-1»);`),
		"small quotient":    pinned(`assert((uint64(n) >> 1) * 3 == «9223372036854775805¦-3»);`),
		"division by zero":  `void main(uint64 u) where u < 2 { Print(1 / (u «+ 1¦»)); }`,
		"huge in a range":   pinned(`int<-5..5> x = «n¦u»;`),
		"huge in an array":  pinned(`«int64¦uint64» a[1] = {u}; int<-5..5> b[1] = a;`),
		"huge as a result":  pinned(`int<-5..5> x = -4; x += «2¦uint64(2)»;`),
		"small in a range":  `void main(uint64 u) where u <= «5¦6» { int<-5..5> x = u; }`,
		"huge index":        pinned(`int a[2]; Print(a[u + «2¦1»]);`),
		"huge shift":        pinned(`Print(1 << u + «2¦1»);`),
		"min and max":       pinned(`assert(min(n, 1, 0) == -2 && max(n, 1) == 1 && min(u, 1) == 1 && max(n, uint64(1)) == «u¦1»);`),
		"all are evaluated": `void main(int<«1¦0»..1> x) { Print(min(-9, 1 / x)); }`,
		"abs":               `void main(int8 x) { assert(abs(x) >= 0 && (abs(x) == x || abs(x) == -x) && abs(x) <= «128¦127»); }`,
		"abs wraps":         `void main(int64 x) { assert(abs(x) >= 0 «|| x == -9223372036854775808¦»); }`,
		"enum order":        `enum E { Z, P, A } void main(E e) { assert(e >= Z && e <= A && min(e, P) < A && max(e, P) > «Z¦P»); }`,
	})
}

func TestPrintedWordsOf64Bits(t *testing.T) {
	// This prints the same bits as a uint64 or as an int64.
	const both = `void main(bool c, uint64 u) { if (c) { Print(u); } else { Print(int64(u)); } } `
	confirmTwins(t, map[string]string{
		"literal":        pinned(`Print(u, n);`) + `spec forall A. printed[A] == "«18446744073709551614¦-2» -2";`,
		"signed literal": both + `spec exists A. «c¦!c»[A] && printed[A] == "9223372036854775808";`,
		"too great":      both + `spec exists A. printed[A] == "1844674407370955161«5¦6»";`,
		"same bits":      both + `spec forall A, B. c[A] && !c[B] -> (printed[A] == printed[B] <-> u[A] == u[B] «&& u[A] < 9223372036854775808¦»);`,
		"in a record":    `struct W { uint64 a[1]; int64 b; } ` + pinned(`Print(W({n}, u));`) + `spec forall A. printed[A] == "{[«18446744073709551614¦-2»] -2}";`,
		"sign written out": `void main(bool c, bool b) { if (c) { Print(uint64(b ? 5 : -5)); } else { Print(-5); } }
			spec forall A, B. c[A] && !c[B] -> («b[A]¦true» <-> "-" + printed[A] == printed[B]);`,
		"twenty digits": `void main(bool b) { uint64 u = b ? -1 : 1844674407370955161; Print(u); }
			spec forall A, B. b[A] && !b[B] -> printed[A] == printed[B] + "«5¦4»";`,
	})
}
