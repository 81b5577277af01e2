package sketches_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

// randomInputs is how many inputs a sketch gets besides its published ones.
const randomInputs = 40

// run returns the result of an example as darn run prints it.
func run(t *testing.T, name string, arguments ...string) string {
	t.Helper()
	return runFile(t, fixture.Read(t, "sketches/"+name+".sketch"), arguments...)
}

func runFile(t *testing.T, file darn.File, arguments ...string) string {
	t.Helper()
	r := darn.Run(t.Context(), file, darn.RunOptions{Arguments: arguments})
	if r.Status != darn.Holds {
		t.Fatal(r.Report(false))
	}
	return strings.TrimSpace(r.Output)
}

// argument writes an integer or a list of them for darn run.
func argument[T int | uint32 | []byte | []uint32](name string, value T) string {
	return fmt.Sprint(name, "=", value)
}

// numbers reads an array as darn run prints it.
func numbers[T byte | uint32](t *testing.T, printed string) (list []T) {
	t.Helper()
	for field := range strings.FieldsSeq(strings.Trim(printed, "[]")) {
		n, err := strconv.ParseUint(field, 10, 32)
		if err != nil {
			t.Fatalf("%q is no array: %v", printed, err)
		}
		list = append(list, T(n))
	}
	return list
}

func unhex(t *testing.T, text string) []byte {
	t.Helper()
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// randomBytes favours 0 and 255, which make the long carries.
func randomBytes(random *rand.Rand, count int) []byte {
	data, extremes := make([]byte, count), random.IntN(3)
	for i := range data {
		data[i] = byte(random.Uint32())
		if random.IntN(2) < extremes {
			data[i] = byte(-min(random.IntN(8), 1))
		}
	}
	return data
}

func TestChaCha20GivesThePublishedBlocks(t *testing.T) {
	zeros := func(count int) string { return strings.Repeat("00", count) }
	for _, c := range []struct {
		section, key, nonce string
		counter             uint32
		want                string
	}{
		{"2.3.2", "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f", "000000090000004a00000000", 1,
			"10f1e7e4d13b5915500fdd1fa32071c4c7d1f4c733c068030422aa9ac3d46c4ed2826446079faa0914c2d705d98b02a2b5129cd1de164eb9cbd083e8a2503c4e"},
		{"A.1 #1", zeros(32), zeros(12), 0,
			"76b8e0ada0f13d90405d6ae55386bd28bdd219b8a08ded1aa836efcc8b770dc7da41597c5157488d7724e03fb8d84a376a43b8f41518a11cc387b669b2ee6586"},
		{"A.1 #2", zeros(32), zeros(12), 1,
			"9f07e7be5551387a98ba977c732d080dcb0f29a048e3656912c6533e32ee7aed29b721769ce64e43d57133b074d839d531ed1f28510afb45ace10a1f4b794d6f"},
		{"A.1 #3", zeros(31) + "01", zeros(12), 1,
			"3aeb5224ecf849929b9d828db1ced4dd832025e8018b8160b82284f3c949aa5a8eca00bbb4a73bdad192b5c42f73f2fd4e273644c8b36125a64addeb006c13a0"},
		{"A.1 #4", "00ff" + zeros(30), zeros(12), 2,
			"72d54dfbf12ec44b362692df94137f328fea8da73990265ec1bbbea1ae9af0ca13b25aa26cb4a648cb9b9d1be65b2c0924a66c54d545ec1b7374f4872e99f096"},
		{"A.1 #5", zeros(32), zeros(11) + "02", 0,
			"c2c64d378cd536374ae204b9ef933fcd1a8b2288b3dfa49672ab765b54ee27c78a970e0e955c14f3a88e741b97c286f75f8fc299e8148362fa198a39531bed6d"},
	} {
		printed := run(t, "chacha20", argument("key", unhex(t, c.key)), argument("counter", c.counter), argument("nonce", unhex(t, c.nonce)))
		if got := hex.EncodeToString(numbers[byte](t, printed)); got != c.want {
			t.Errorf("RFC 8439, %s: got %s, want %s", c.section, got, c.want)
		}
	}
}

// longestMessage is MAX_SIZE in poly1305.sketch.
const longestMessage = 128

// poly1305 runs the sketch. What lies beyond the message is not zero, so that reading it would show.
func poly1305(t *testing.T, key, message []byte) []byte {
	t.Helper()
	buffer := slices.Concat(message, bytes.Repeat([]byte{0xA5}, longestMessage-len(message)))
	return numbers[byte](t, run(t, "poly1305", argument("key", key), argument("message", buffer), argument("size", len(message))))
}

func TestPoly1305GivesThePublishedTags(t *testing.T) {
	// A block is written as its first bytes, and one that fills the rest.
	block := func(start, rest string) string { return start + strings.Repeat(rest, 16-len(start)/2) }
	zero, ones, text := block("", "00"), block("", "ff"), func(s string) string { return hex.EncodeToString([]byte(s)) }
	const carrying = "e33594d7505e43b90000000000000000 3394d7505e4379cd0100000000000000 00000000000000000000000000000000"
	for _, c := range []struct{ section, key, message, want string }{
		{"2.5.2", "85d6be7857556d337f4452fe42d506a80103808afb0db2fd4abff6af4149f51b", text("Cryptographic Forum Research Group"),
			"a8061dc1305136c6c22b8baf0c0127a9"},
		{"A.3 #1", zero + zero, strings.Repeat(zero, 4), zero},
		{"A.3 #4", "1c9240a5eb55d38af333888604f6b5f0473917c1402b80099dca5cbc207075c0",
			text("'Twas brillig, and the slithy toves\nDid gyre and gimble in the wabe:\nAll mimsy were the borogoves,\nAnd the mome raths outgrabe."),
			"4541669a7eaaee61e708dc7cbcc5eb62"},
		{"A.3 #5", block("02", "00") + zero, ones, block("03", "00")},
		{"A.3 #6", block("02", "00") + ones, block("02", "00"), block("03", "00")},
		{"A.3 #7", block("01", "00") + zero, ones + block("f0", "ff") + block("11", "00"), block("05", "00")},
		{"A.3 #8", block("01", "00") + zero, ones + block("fb", "fe") + block("", "01"), zero},
		{"A.3 #9", block("02", "00") + zero, block("fd", "ff"), block("fa", "ff")},
		{"A.3 #10", block("010000000000000004", "00") + zero, carrying + block("01", "00"), block("140000000000000055", "00")},
		{"A.3 #11", block("010000000000000004", "00") + zero, carrying, block("13", "00")},
	} {
		if got := hex.EncodeToString(poly1305(t, unhex(t, c.key), unhex(t, c.message))); got != c.want {
			t.Errorf("RFC 8439, %s: got %s, want %s", c.section, got, c.want)
		}
	}
}

func reversed(data []byte) []byte {
	data = slices.Clone(data)
	slices.Reverse(data)
	return data
}

// poly1305ByDefinition follows section 2.5.1 of RFC 8439.
func poly1305ByDefinition(t *testing.T, key, message []byte) []byte {
	number := func(littleEndian []byte) *big.Int { return new(big.Int).SetBytes(reversed(littleEndian)) }
	prime := new(big.Int).Lsh(big.NewInt(1), 130)
	prime.Sub(prime, big.NewInt(5))
	r, sum := number(key[:16]), new(big.Int)
	r.And(r, new(big.Int).SetBytes(unhex(t, "0ffffffc0ffffffc0ffffffc0fffffff")))
	for block := range slices.Chunk(message, 16) {
		sum.Add(sum, number(slices.Concat(block, []byte{1})))
		sum.Mul(sum, r).Mod(sum, prime)
	}
	sum.Add(sum, number(key[16:]))
	return reversed(sum.FillBytes(make([]byte, 17)))[:16]
}

func TestPoly1305AgreesWithBigNumbersAtEverySize(t *testing.T) {
	random := rand.New(rand.NewPCG(1305, 0))
	for size := range longestMessage + 1 {
		key, message := randomBytes(random, 32), randomBytes(random, size)
		if got, want := poly1305(t, key, message), poly1305ByDefinition(t, key, message); !bytes.Equal(got, want) {
			t.Errorf("key %x, message %x: got %x, want %x", key, message, got, want)
		}
	}
}

// hash pads a message as section 5.1.1 of FIPS 180-4 says, and has the sketch compress each block.
func hash(t *testing.T, message []byte) (digest []byte) {
	t.Helper()
	padded := slices.Concat(message, []byte{0x80})
	for len(padded)%sha256.BlockSize != sha256.BlockSize-8 {
		padded = append(padded, 0)
	}
	padded = binary.BigEndian.AppendUint64(padded, 8*uint64(len(message)))
	state := []uint32{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19}
	for block := range slices.Chunk(padded, sha256.BlockSize) {
		state = numbers[uint32](t, run(t, "sha256", argument("hash", state), argument("block", block)))
	}
	for _, word := range state {
		digest = binary.BigEndian.AppendUint32(digest, word)
	}
	return digest
}

func TestSHA256GivesThePublishedDigests(t *testing.T) {
	for message, want := range map[string]string{
		"":    "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
		"abc": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
		"abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq": "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1",
	} {
		if got := hex.EncodeToString(hash(t, []byte(message))); got != want {
			t.Errorf("%q: got %s, want %s", message, got, want)
		}
	}
}

func TestSHA256AgreesWithTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(256, 0))
	for range randomInputs {
		message := randomBytes(random, random.IntN(3*sha256.BlockSize))
		if got, want := hash(t, message), sha256.Sum256(message); !bytes.Equal(got, want[:]) {
			t.Errorf("%x: got %x, want %x", message, got, want)
		}
	}
}

func TestTagCompareNoticesEachBit(t *testing.T) {
	tag := unhex(t, "a8061dc1305136c6c22b8baf0c0127a9")
	if got := run(t, "tag_compare", argument("expected", tag), argument("given", tag)); got != "true" {
		t.Errorf("a tag and itself: got %s", got)
	}
	for bit := range 8 * len(tag) {
		forged := slices.Clone(tag)
		forged[bit/8] ^= 1 << (bit % 8)
		if got := run(t, "tag_compare", argument("expected", tag), argument("given", forged)); got != "false" {
			t.Errorf("with bit %d flipped: got %s", bit, got)
		}
	}
}

// Each count, valid or not, is tried as it stands and with each byte before the last spoilt.
func TestPKCS7RemovesValidPaddingOnly(t *testing.T) {
	const size = 16
	random := rand.New(rand.NewPCG(7, 0))
	for _, count := range []int{0, 1, 2, 7, size - 1, size, size + 1, 128, 255} {
		for spoilt := -1; spoilt < size-1; spoilt++ {
			padding := bytes.Repeat([]byte{byte(count)}, min(max(count, 1), size))
			block := slices.Concat(randomBytes(random, size-len(padding)), padding)
			if spoilt >= 0 {
				block[spoilt] ^= 1 << random.IntN(8)
			}
			data, valid := bytes.CutSuffix(block, padding)
			if valid = valid && count == len(padding); !valid {
				data = nil
			}
			want := fmt.Sprintf("{%v %d %v}", valid, len(data), slices.Concat(data, make([]byte, size-len(data))))
			if got := run(t, "pkcs7", argument("block", block)); got != want {
				t.Errorf("%x: got %s, want %s", block, got, want)
			}
		}
	}
}

// eachSubBytes tests the example as it stands, and as darn fix leaves it.
func eachSubBytes(t *testing.T, test func(t *testing.T, subBytes func(state []byte) []byte)) {
	leaking := fixture.Read(t, "sketches/sbox.sketch")
	fixed := darn.Fix(t.Context(), leaking, darn.Options{})
	if fixed.Status != darn.Filled || len(fixed.Edits) == 0 {
		t.Fatal(fixed.Report(false))
	}
	for name, file := range map[string]darn.File{"leaking": leaking, "fixed": fixture.Sketch(fixed.Source)} {
		t.Run(name, func(t *testing.T) {
			test(t, func(state []byte) []byte { return numbers[byte](t, runFile(t, file, argument("state", state))) })
		})
	}
}

func TestSubBytesGivesThePublishedState(t *testing.T) {
	const before, want = "193de3bea0f4e22b9ac68d2ae9f84808", "d42711aee0bf98f1b8b45de51e415230"
	eachSubBytes(t, func(t *testing.T, subBytes func([]byte) []byte) {
		if got := hex.EncodeToString(subBytes(unhex(t, before))); got != want {
			t.Errorf("FIPS 197, appendix B, round 1: got %s, want %s", got, want)
		}
	})
}

// times multiplies in GF(2^8), modulo x^8 + x^4 + x^3 + x + 1.
func times(a, b byte) (product byte) {
	for ; b != 0; b >>= 1 {
		product ^= a * (b & 1)
		a = a<<1 ^ 0x1B*(a>>7)
	}
	return product
}

// substitute follows section 5.1.1 of FIPS 197. The power 254 is the inverse, and leaves 0 as it is.
func substitute(b byte) byte {
	inverse, image := byte(1), byte(0x63)
	for range 254 {
		inverse = times(inverse, b)
	}
	for by := range 5 {
		image ^= bits.RotateLeft8(inverse, by)
	}
	return image
}

func TestSubBytesAgreesWithItsDefinition(t *testing.T) {
	eachSubBytes(t, func(t *testing.T, subBytes func([]byte) []byte) {
		for row := range byte(16) {
			var state, want []byte
			for column := range byte(16) {
				state, want = append(state, row<<4|column), append(want, substitute(row<<4|column))
			}
			if got := subBytes(state); !bytes.Equal(got, want) {
				t.Errorf("%x: got %x, want %x", state, got, want)
			}
		}
	})
}
