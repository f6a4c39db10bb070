package steelcalc_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"testing/fstest"

	"github.com/steelcalc/steelcalc"
	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/engine"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report"
)

// The whole pipeline: from text to a design, to the record of its calculation, to a PDF.
func Example() {
	files := fstest.MapFS{"roof.steel": {Data: []byte(`
		tie T1 "Hanger" {
		  section   = flat 200x10
		  load dead = 100 kN
		}`)}}

	design, faults := compiler.Compile("roof.steel", func(name string) ([]byte, error) { return fs.ReadFile(files, name) })
	calculation, refusals := engine.Run(design, engine.Options{})
	// An item with an error is left out of the record, so look at the errors before the verdicts.
	if faults = append(faults, refusals...); faults.HasErrors() {
		fmt.Println(faults)
		return
	}

	for _, item := range calculation.Items() {
		strength, _ := item.Value("T_d")
		fmt.Println(item.Name, item.Status, record.RoundUp(item.Utilisation, 2), strength.Unit.Format(strength.Value))
	}

	var pdf bytes.Buffer
	if _, err := report.PDF(&pdf, calculation, report.Options{Version: steelcalc.Version()}); err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.8s\n", pdf.Bytes())
	// Output:
	// T1 pass 0.33 454.5 kN
	// %PDF-1.7
}
