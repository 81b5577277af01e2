package frontend

import (
	"strings"
	"testing"
)

// Each of these has a meaning only where no name could stand.
var unreservedWords = strings.Fields(`struct ref switch case default do int64 uint64 len min max abs length
	static inline unsigned signed short long char double boolean String uint8_t u8 i64 var let func typedef and not new`)

// In each of these, § is a name. A space before a semicolon marks one that may be left out, and ¶ a space that may be
// the end of a line.
var placesOfNames = []string{
	"void main(int §) { int x = § ; x = (§) ; x = (§) - 1 ; x = x *¶§ ; x = -¶§ ; x = 1 ; Print(§, (§), x) ; }",
	"void main() { int¶§ ; §¶= 1 ; §++ ; ++¶§ ; int x = § ; § += x ; if (x > 0) § = 2 ; else §-- ; {} }",
	"void main(bool b) { int § = 1 ; int x = b ?¶§¶:¶§ ; x = if b then § else¶§ ; x = if b then 1 else § ; { x = § ; } }",
	"void main() { int §[2] ; int b[2] = (§) ; b[0] = §[1] ; §[0] = 1 ; b = § ; for (§[0] = 0; §[0] < 2; §[0]++) {} }",
	"void main() { int x,¶§ ; x = ?[§](§) ; x = ?{§, 1} ; x = ?(§) ; x = int<0..3>(§) ; x = {§, §}[0] ; assert(§ > 0) ; }",
	"int §(int a) { return a ; } void main() { §(1) ; { int x = §(§(2)) ; } if (true) §(3) ; {} }",
	"void main(bool §) { for (; §; ) { return ; } for (§ = true;¶§;¶§ = false) {} while (§) if (§) § = § ; }",
	"int f(int §) { return¶§ ; } void main() { f(1) ; }",
	"void §(bool b) { while (b) { return ; } } spec forall A. G b[A] ;",
	"void main() { int x = §() ; x = §() where x > 0 ; {} }",
	"const int § = 2 ; int a[§] ; int<0..§> r = § ; void main() {} const int N = § ; int last ;",
	"enum § { One } § g ; const § K = One ; § f(§ a, § b) { §¶c = a ; for (§ i = a; i != b; i = b) {} return c ; } void main() {}",
	"enum E { §, Other } E e = § ; E f() { return § ; } void main() { E¶x = § ; x = Other ; }",
	"enum E { One } void main() { E¶§ ; E x = § ; }",
	"void main(bool §) {} spec forall A. G §[A] U (§)[A] ; spec §: noninterference(public: §; observed: §) ; int g ;",
	"enum U { One } const bool § = true ; void main(bool x) {} spec forall A.¶§ U x[A] ; spec¶§ U {true}[0] ; spec G (§) ; bool g ;",
	"void main(bool x) {} spec forall §. exists B. x[§] ; spec forall A, §. G x[§] ; int g ;",
	"struct P { int¶§ ; int y ; } void main(P p) { p.§ = p.§ ; p.y = p.§ ; p.y++ ; } spec forall A. G p.§[A] == p[A].§ ; P g ;",
	"struct § { int x ; } § g ; void f(ref § a, §[2] b) { §¶c = §(1) ; a = c ; } void main() { f(g, {g, g}) ; f(ref g, {g, g}) ; }",
	"const int § = 1 ; void main(int n) { switch (n) { case §: n = § ; break ; case 2, § + 2: n = (uint8)¶§ ; n = 1 ; } }",
	"void f(ref int §) {} void main(int §) { f(§) ; f(ref §) ; switch (§) { default: § = 1 ; §++ ; } do § = 1 ; while (§ < 1) ; assert § > 0 ; }",
}

func TestNewWordsAreStillNames(t *testing.T) {
	const plainName = "plain_name"
	layouts := []*strings.Replacer{
		strings.NewReplacer("¶", " "),
		strings.NewReplacer("¶", " ", " ;", "\n"),
		strings.NewReplacer("¶", "\n", " ;", "\n"),
	}
	for _, place := range placesOfNames {
		for _, layout := range layouts {
			text := layout.Replace(place)
			want := outline(t, strings.ReplaceAll(text, "§", plainName))
			for _, word := range unreservedWords {
				named := strings.ReplaceAll(text, "§", word)
				if got := outline(t, named); got != "" && got != strings.ReplaceAll(want, plainName, word) {
					t.Errorf("`%s` is not read as a name in\n%s", word, named)
				}
			}
		}
	}
}
