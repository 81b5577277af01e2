package backend

import (
	"darn/backend/internal/export"
	"darn/lower"
)

// In these, cut lists the edges to leave out, in order.

// ExplicitModel writes a model in the explicit format.
func ExplicitModel(m *lower.Meter, k *lower.Model, cut []lower.Edge) string {
	return export.ExplicitModel(m, k, cut)
}

// ExplicitSketch writes the steps of a sketch in the explicit format.
func ExplicitSketch(m *lower.Meter, l *lower.Listed, cut []lower.Edge) string {
	return export.ExplicitSketch(m, l, cut)
}

// ConstrainedSMV returns a NuSMV model's text with a TRANS section that forbids the edges that are cut.
func ConstrainedSMV(m *lower.Meter, k *lower.Model, cut []lower.Edge) string {
	return export.ConstrainedSMV(m, k, cut)
}
