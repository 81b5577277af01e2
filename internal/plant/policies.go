package plant

import (
	"strings"

	"darn/frontend"
)

// Policies returns, for each input of a program, a spec which says that it alone is secret. They give a program that
// has no useful spec something to leak, if one of them holds.
func Policies(p *frontend.Program) (specs []string) {
	inputs := inputsOf(p)
	for _, secret := range inputs {
		var public []string
		for _, v := range inputs {
			if v != secret {
				public = append(public, v.Name)
			}
		}
		list := ""
		if public != nil {
			list = "public: " + strings.Join(public, ", ")
		}
		specs = append(specs, "spec noninterference("+list+");")
	}
	return specs
}
