package induct

import (
	"math"
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
	"darn/lower"
)

// A depth says what kinds of fact a plan looks for.
type depth uint8

const (
	nothing   depth = iota
	equations       // linear ones
	bounds          // on single values, on differences and on the program's conditions too
	squares         // and equations with products of two values
)

// A vocabulary is what the facts at a place can speak of.
type vocabulary struct {
	// blocks are lists of words, among each of which equations are sought.
	blocks    [][]lower.Word
	templates []template
	evaluate  routine
}

// A template is a word on which bounds are sought.
type template struct {
	word lower.Word
	// stops are the values that a bound may have, in order. There are none for a truth value.
	stops []int64
	// If isPair is set, the word is that of the template left, less so many times that of right.
	isPair      bool
	left, right int
	times       int64
}

// These keep a vocabulary from growing with the square of a large state.
const (
	maxCells        = 1500
	maxBlock        = 40
	maxPaired       = 10 // values of one run
	maxMultiplied   = 5
	maxBoundedCells = 96
	fewCells        = 8 // with no more in a run, the elements of its arrays are likely to be used like variables
)

func (p *Prover) width(w lower.Word) int {
	lo, hi := lower.Enclose(p.Gates[w].Lo, p.Gates[w].Hi)
	return bits.Len64(uint64(hi - lo))
}

func (pr *product) vocabularyOf(pl *place) *vocabulary {
	if pl.vocabulary != nil {
		return pl.vocabulary
	}
	if len(pl.cells) > maxCells {
		pr.meter.Stop("the runs keep more than %d values from round to round, which is the limit for induction", maxCells)
	}
	v := &vocabulary{}
	pl.vocabulary = v
	if pr.depth >= equations {
		v.blocks = pr.blocksOf(pl)
	}
	if pr.depth >= bounds {
		pr.addTemplates(pl)
	}
	roots := slices.Concat(v.blocks...)
	for _, t := range v.templates {
		roots = append(roots, t.word)
	}
	v.evaluate = pr.routine(roots...)
	return v
}

// blocksOf puts all cells into one block. If they are too many, each element of an array is alone with its copies.
func (pr *product) blocksOf(pl *place) [][]lower.Word {
	blocks, byName := [][]lower.Word{nil}, map[string]int{}
	for _, leg := range pl.legs {
		for i, cell := range leg.Cells {
			block := 0
			if isApart := cell.Element && len(pl.cells) > maxBlock || i >= maxBlock; isApart {
				if byName[cell.Name] == 0 {
					byName[cell.Name], blocks = len(blocks), append(blocks, nil)
				}
				block = byName[cell.Name]
			}
			blocks[block] = append(blocks[block], leg.From[i])
		}
	}
	for _, leg := range pl.legs {
		factors := numbers(leg, maxMultiplied)
		for i := 0; i < len(factors) && pr.depth == squares; i++ {
			for _, other := range factors[i:] {
				blocks[0] = append(blocks[0], pr.apply(frontend.OpMul, factors[i], other))
			}
		}
	}
	return blocks
}

// numbers returns the integers of a leg's state, those that are in no array first.
func numbers(leg *lower.Leg, most int) (words []lower.Word) {
	for _, elements := range []bool{false, true} {
		for i, cell := range leg.Cells {
			wanted := cell.Element == elements && (!elements || len(leg.Cells) <= fewCells)
			if wanted && cell.Type.Kind == frontend.Int && cell.Type.Lo < cell.Type.Hi && len(words) < most {
				words = append(words, leg.From[i])
			}
		}
	}
	return words
}

// A drafter adds the templates of a place.
type drafter struct {
	*product
	*place
	places      map[lower.Word]int // of the templates
	single, gap []int64            // the stops for a value, and for a difference
}

func (pr *product) addTemplates(pl *place) {
	d := &drafter{product: pr, place: pl, places: map[lower.Word]int{}, single: []int64{-1, 0, 1}, gap: []int64{-2, -1, 0, 1, 2}}
	for _, c := range pr.surveyOf(0).constants {
		d.single = append(d.single, c-1, c, c+1)
		if max(c, -c) < math.MaxInt32 { // a larger one is the end of a type
			d.gap = append(d.gap, c, -c, c-1, 1-c)
		}
	}
	d.single, d.gap = distinct(d.single), distinct(d.gap)
	for _, leg := range pl.legs {
		for i, cell := range leg.Cells {
			if !cell.Element || len(leg.Cells) <= maxBoundedCells {
				d.add(template{word: leg.From[i], stops: distinct(append(slices.Clone(d.single), cell.Type.Lo+1, cell.Type.Hi-1))})
			}
		}
	}
	for run := range pl.legs {
		d.addPairs(run)
		d.addConditions(pr.surveyOf(run).conditions)
	}
	d.addAcrossRuns()
	if pr.monitor != nil {
		d.addConditions(pr.appendConditions(nil, d.guards(), pl.cells))
	}
}

func distinct(values []int64) []int64 {
	slices.Sort(values)
	return slices.Compact(values)
}

func (d *drafter) add(t template) {
	if _, known := d.places[t.word]; known || d.Gates[t.word].Op == frontend.OpLit {
		return
	}
	if d.IsBool(t.word) {
		t.stops = nil
	}
	d.places[t.word], d.templates = len(d.templates), append(d.templates, t)
}

// fits reports whether sums of a few words like this one cannot wrap.
func (p *Prover) fits(w lower.Word) bool {
	const roomy = 60
	return p.width(w) <= roomy
}

// compare adds what relates two values.
func (d *drafter) compare(a, b lower.Word, unsigned bool) {
	if unsigned {
		d.add(template{word: d.apply(frontend.OpLtUnsigned, a, b)})
		d.add(template{word: d.apply(frontend.OpLtUnsigned, b, a)})
	} else if !d.fits(a) || !d.fits(b) {
		d.add(template{word: d.less(a, b)})
		d.add(template{word: d.less(b, a)})
	} else {
		d.addDifference(min(a, b), max(a, b), 1)
	}
}

func (d *drafter) addDifference(a, b lower.Word, times int64) {
	multiple := d.apply(frontend.OpMul, b, d.Constant(times))
	t := template{word: d.minus(a, multiple), stops: d.gap, times: times}
	left, hasLeft := d.places[a]
	right, hasRight := d.places[b]
	t.isPair, t.left, t.right = hasLeft && hasRight, left, right
	d.add(t)
}

func (d *drafter) addPairs(run int) {
	leg := d.legs[run]
	values := numbers(leg, maxPaired)
	isUnsigned := func(w lower.Word) bool { return leg.Cells[slices.Index(leg.From, w)].Type.Unsigned }
	for i, a := range values {
		for _, b := range values[:i] {
			if !d.multiplies(run, d.cuts[run], a) && !d.multiplies(run, d.cuts[run], b) {
				d.compare(a, b, isUnsigned(a) || isUnsigned(b))
			}
		}
	}
	for _, counter := range values {
		switch stride := d.stride(run, d.cuts[run], counter); {
		case stride == 1, stride == -1:
			d.addRates(run, counter, stride)
		case max(stride, -stride)&(max(stride, -stride)-1) != 0: // equations know the powers of two
			d.addRemainders(counter, values, max(stride, -stride))
		}
	}
}

// addRates adds that what grows by at most k in a round is at most k times a counter. That shows that a sum does not wrap.
func (d *drafter) addRates(run int, counter lower.Word, stride int64) {
	const largestConstants = 3
	constants, cut, most := d.surveyOf(run).constants, d.cuts[run], d.Gates[counter].Hi
	for _, limit := range append(slices.Clone(constants[max(len(constants)-largestConstants, 0):]), most) {
		for _, sum := range numbers(d.legs[run], maxPaired) {
			gain, known := d.gainWithin(run, cut, sum, max(limit, 1))
			for _, rate := range []int64{gain.Lo, gain.Hi} {
				mayFit := math.Abs(float64(rate))*float64(limit) <= 2*float64(d.Gates[sum].Hi) && limit > 1
				if times := rate * stride; known && mayFit && sum != counter && times != 0 && times != 1 {
					d.addDifference(sum, counter, times)
					d.addStop(sum, rate*limit)
				}
			}
		}
	}
}

func (d *drafter) addStop(cell lower.Word, stop int64) {
	if i, known := d.places[cell]; known && d.templates[i].stops != nil {
		d.templates[i].stops = distinct(append(d.templates[i].stops, stop))
	}
}

func (d *drafter) addRemainders(counter lower.Word, values []lower.Word, stride int64) {
	for _, other := range append([]lower.Word{lower.False}, values...) {
		rest := d.apply(frontend.OpRem, d.minus(counter, other), d.Constant(stride))
		if other == lower.False {
			d.add(template{word: rest, stops: d.single})
		} else if d.fits(other) {
			d.add(template{word: d.Equal(rest, lower.False)})
		}
	}
}

func (d *drafter) addAcrossRuns() {
	for run, leg := range d.legs {
		for _, earlier := range d.legs[:run] {
			for _, w := range numbers(leg, maxPaired) {
				cell := leg.Cells[slices.Index(leg.From, w)]
				if i := slices.IndexFunc(earlier.Cells, func(other lower.Cell) bool { return other.Cell == cell.Cell }); i >= 0 {
					d.compare(earlier.From[i], w, cell.Type.Unsigned)
					d.add(template{word: d.Equal(earlier.From[i], w)})
				}
			}
		}
	}
}

// guards returns the truth of the monitor's atoms and guards, in the state and at the next step.
func (d *drafter) guards() (words []lower.Word) {
	for _, m := range []*moment{d.at(d.stills()), d.at(d.labels())} {
		var visit func(f *formula)
		visit = func(f *formula) {
			if f.timeless {
				words = append(words, m.truth(f))
			}
			for _, arg := range f.args {
				visit(arg)
			}
		}
		visit(d.monitor.formula)
	}
	return words
}

func (d *drafter) addConditions(conditions []lower.Word) {
	for _, w := range conditions {
		if !d.readsOnly(w, d.cells) {
			continue
		}
		g := d.Gates[w]
		if g.Op != frontend.OpLt || d.hasProduct(w) {
			d.add(template{word: w})
		}
		a, b := g.Args[0], g.Args[1]
		onOneCell := d.Gates[a].Arity()+d.Gates[b].Arity() == 0 && len(d.support(w)) == 1
		if d.compares(w) && !onOneCell && !d.IsBool(a) && !d.hasProduct(w) {
			d.compare(a, b, false)
		}
	}
}

// widened returns the nearest bounds at stops that hold a value.
func (t *template) widened(v int64) interval.Range {
	i, exact := slices.BinarySearch(t.stops, v)
	if exact || t.stops == nil {
		return interval.Point(v)
	}
	r := interval.Range{Lo: math.MinInt64, Hi: math.MaxInt64}
	if i > 0 {
		r.Lo = t.stops[i-1]
	}
	if i < len(t.stops) {
		r.Hi = t.stops[i]
	}
	return r
}
