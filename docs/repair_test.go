package docs_test

import (
	"regexp"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

func TestEveryCellOfTheRepairTable(t *testing.T) {
	page := string(fixture.Read(t, "docs/repair.md").Data)
	rows := regexp.MustCompile("(?m)^\\| `(.*)` \\| `(\\w+\\.hq)` \\| (.*) \\|$").FindAllStringSubmatch(page, -1)
	if len(rows) != 8 {
		t.Fatalf("the table has %d rows", len(rows))
	}
	for _, row := range rows {
		formula := fixture.Read(t, "sketches/models/"+row[2])
		for i, frame := range []string{"tree", "acyclic", "general"} {
			r := darn.Repair(t.Context(), fixture.Read(t, "sketches/models/"+frame+".txt"), &formula, darn.RepairOptions{})
			again := darn.CheckModels(t.Context(), []darn.File{{Name: "repaired", Data: []byte(r.Source)}}, &formula, darn.Options{})
			if again.Status != darn.Holds || r.Frame != frame || r.Fragment != row[1] || r.Complexity+"; "+r.Algorithm != strings.Split(row[3], " | ")[i] {
				t.Errorf("%s on %s:\n%s", row[2], frame, r.Report(false))
			}
		}
	}
}
