package frontend

import "strings"

// Suggest returns "; did you mean `x`?" for the known name closest to name, or "" if none is close.
func Suggest(name string, known []string) string {
	if best := closest(name, known); best != "" {
		return "; did you mean `" + best + "`?"
	}
	return ""
}

// closest returns the known name closest to name, or "" if none is close.
func closest(name string, known []string) string {
	const (
		maxEdits       = 2
		lettersPerEdit = 3   // a short name is close to too many others
		longest        = 100 // editDistance is quadratic
	)
	best, bestDistance := "", min(maxEdits, len(name)/lettersPerEdit)+1
	for _, k := range known {
		lengthsDiffer := len(k) > len(name)+maxEdits || len(name) > len(k)+maxEdits
		if k == name || lengthsDiffer || len(k) > longest {
			continue
		}
		d := editDistance(strings.ToLower(name), strings.ToLower(k))
		if d < bestDistance || d == bestDistance && k < best {
			best, bestDistance = k, d
		}
	}
	return best
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			d[i][j] = min(d[i-1][j], d[i][j-1], d[i-1][j-1]) + 1
			if a[i-1] == b[j-1] {
				d[i][j] = d[i-1][j-1]
			} else if endSwapped(a[:i], b[:j]) {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}

// endSwapped reports whether a and b end in the same two bytes, in opposite orders.
func endSwapped(a, b string) bool {
	i, j := len(a), len(b)
	if i < 2 || j < 2 {
		return false
	}
	return a[i-1] == b[j-2] && a[i-2] == b[j-1]
}
