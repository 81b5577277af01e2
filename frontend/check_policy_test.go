package frontend

import (
	"strings"
	"testing"
)

func TestConstantTimeStaysUsableAsAName(t *testing.T) {
	const function = "bool constant_time() { return true; } void main(int k) {} "
	for text, policy := range map[string]string{
		"void main(int k) {} spec constant_time();":                                          constantTime,
		"void main(int k) {} spec fast: constant_time(public: k)":                            constantTime,
		"bool constant_time(int k) { return k > 0; } spec constant_time();":                  constantTime,
		function + "spec constant_time(public:);":                                            constantTime,
		function + "spec constant_time();":                                                   "",
		function + "spec constant_time() && true;":                                           "",
		function + "spec forall A. k[A] > 0 ? true : constant_time();":                       "",
		"void main(int constant_time) {} spec constant_time: forall A. constant_time[A] > 0": "",
	} {
		if p, err := Parse(NewSource("test.sketch", text)); err != nil || p.Specs[0].Policy != policy {
			t.Errorf("%s: want the policy %q; the error is %v", text, policy, err)
		}
	}
}

func TestAMiswrittenPolicyGetsAdvice(t *testing.T) {
	for spec, advice := range map[string]string{
		"constant_time":                              "`spec constant_time();`",
		"constant_time(k)":                           "`spec constant_time(public: a, b);`",
		"constant_time(public k)":                    "expected `:`",
		"constant_time(secret: k)":                   "all that it leaves out is secret",
		"constant_time(public: k; observed: result)": "takes only the list `public:`",
	} {
		_, err := Parse(NewSource("test.sketch", "int f(int k) { return k; } spec "+spec+";"))
		if err == nil || !strings.Contains(err.Error(), advice) {
			t.Errorf("%s: got %v", spec, err)
		}
	}
}
