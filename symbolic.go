package darn

func (j *job) verifySymbolic(*verdict) { j.meter.Stop("not available") }

func (f *filling) solveSymbolic() { f.meter.Stop("not available") }

func (f *filling) hopelessSymbolic([]int) bool { return false }
