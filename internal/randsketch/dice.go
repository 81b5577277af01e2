package randsketch

import "math/rand/v2"

// A weight is a chance in percent, or the share of one option among others.
type weight int

const (
	never     weight = 0
	rarely    weight = 2
	seldom    weight = 6
	sometimes weight = 15
	often     weight = 33
	evenly    weight = 50
	mostly    weight = 80
	always    weight = 100
)

// when returns w for an option that is possible.
func when(possible bool, w weight) weight {
	if possible {
		return w
	}
	return never
}

// dice make all random decisions.
type dice struct {
	*rand.Rand
	bias map[string]int // how much this sketch likes each feature
	// flat gives rare options as much weight as common ones, so that two of them meet now and then.
	flat bool
}

// biases are the factors by which a sketch scales a feature's weight. None is 0, so that a choice whose
// only possible option is out of favour can still be made.
var biases = []int{1, 6, 6, 6, 18}

func (d *dice) chance(w weight) bool { return d.IntN(int(always)) < int(w) }

// between returns a number from lo to hi, both included.
func (d *dice) between(lo, hi int) int { return lo + d.IntN(hi-lo+1) }

func oneOf[T any](d *dice, list ...T) T { return list[d.IntN(len(list))] }

// An option is one way to write something. Options with the same feature share their bias.
type option[T any] struct {
	feature string
	weight  weight
	write   func() T
}

// share returns the weight of a feature in this sketch.
func (d *dice) share(feature string, w weight) int {
	if d.flat && w > never {
		return int(max(w, evenly))
	}
	if d.bias[feature] == 0 {
		d.bias[feature] = oneOf(d, biases...)
	}
	return int(w) * d.bias[feature]
}

// choose writes one of the options.
func choose[T any](d *dice, options []option[T]) T {
	total := 0
	for _, o := range options {
		total += d.share(o.feature, o.weight)
	}
	roll := d.IntN(total)
	for _, o := range options {
		roll -= d.share(o.feature, o.weight)
		if roll < 0 {
			return o.write()
		}
	}
	panic("randsketch: the roll exceeds the sum of the weights")
}

// several returns n results of write.
func several[T any](n int, write func() T) []T {
	list := make([]T, n)
	for i := range list {
		list[i] = write()
	}
	return list
}

// those returns the items that pass a test.
func those[T any](list []T, passes func(T) bool) []T {
	var found []T
	for _, item := range list {
		if passes(item) {
			found = append(found, item)
		}
	}
	return found
}
