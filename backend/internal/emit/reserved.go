package emit

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"
)

// Which names are on which list decides what callers see, so a list that alters their names must not grow.
var (
	// cReserved lists C's keywords, the macros of the headers that the code includes, and the functions it calls.
	//go:embed c_reserved.txt
	cReserved string
	// cLibrary lists what the usual headers declare, which only a name at file scope would clash with.
	//go:embed c_library.txt
	cLibrary string
	// cStandard lists the other functions of C11, which only the name of a function would clash with.
	//go:embed c_standard.txt
	cStandard string
	// cSystem lists the further functions that clash in gcc's GNU and C23 modes: its builtins, and what the headers that
	// the code includes then declare. Any other name of POSIX, such as accept, compiles and stays the entry's symbol.
	//go:embed c_system.txt
	cSystem string
)

const (
	goReserved = `_ break case chan const continue default defer else fallthrough for func go goto if import interface map
		package range return select struct switch type var any append bool byte error false int int8 int16 int32 int64 iota len
		max min nil panic string true uint16 uint32 uint64 main init errors fmt io os rand big strconv strings`
	// go vet expects these methods to have other signatures.
	goMethods = `Format GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadFrom ReadRune Scan Seek UnmarshalJSON
		UnmarshalXML UnreadByte UnreadRune WriteByte WriteTo Is As Unwrap Print Observe`
)

// cReservedForm matches the names that <stdint.h> and <inttypes.h> keep for types and macros.
var cReservedForm = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`_t$|^PRI[diouxX]|^SCN|^U?INT.*_(MAX|MIN|C|WIDTH)$`)
})

// reservedNames are the names that a target does not let a sketch have.
type reservedNames struct{ everywhere, atTop, standard, system, methods []string }

func reservedIn(isC, isConstantTime bool) reservedNames {
	words, forSecrets := goReserved, " unsafe"
	if isC {
		words, forSecrets = cReserved, " "+declassifyMacro+" "+noAsmMacro
	}
	if isConstantTime {
		words += forSecrets
	}
	everywhere := strings.Fields(words)
	if !isC {
		return reservedNames{everywhere: everywhere, methods: strings.Fields(goMethods)}
	}
	return reservedNames{
		everywhere: everywhere,
		atTop:      strings.Fields(cLibrary),
		standard:   strings.Fields(cStandard),
		system:     strings.Fields(cSystem),
		methods:    append([]string{"context", "random", "Print", "observe"}, everywhere...),
	}
}
