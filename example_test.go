package darn_test

import (
	"context"
	"fmt"

	"darn"
)

func ExampleFill() {
	const sketch = `
		bool main(bool notified, bool scheduled) { return ?(scheduled); }
		spec forall A. !notified[A] -> !result[A];`
	r := darn.Fill(context.Background(), darn.File{Name: "example.sketch", Data: []byte(sketch)}, darn.Options{})
	fmt.Println(r.Status, r.Holes[0].Filling)
	// Output: filled notified && scheduled
}
