// Package export writes structures in the formats of other tools: AutoHyper's explicit ones, and NuSMV.
package export

import (
	"slices"

	"darn/lower"
)

// IsCut reports whether an edge is among those that are cut, which are in order.
func IsCut(cut []lower.Edge, e lower.Edge) bool {
	_, found := slices.BinarySearch(cut, e)
	return found
}
