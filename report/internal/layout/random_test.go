package layout

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/steelcalc/steelcalc/internal/casefile"
	"github.com/steelcalc/steelcalc/internal/randomdesign"
	"github.com/steelcalc/steelcalc/internal/seeded"
	"github.com/steelcalc/steelcalc/report/internal/content"
)

func TestMain(m *testing.M) { seeded.Run(m) }

func TestRandomDesignsFitTheirPages(t *testing.T) {
	for _, kind := range randomdesign.Kinds {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				c := casefile.FromText(randomdesign.Draw(t, kind, rapid.Bool().Draw(t, "open")).Source(randomdesign.Style{}))
				if t.Log(c.Text); c.Faults.HasErrors() {
					t.Skip("refused")
				}
				if warnings := prove(t, c.Record, content.Options{Version: "0.1.0"}).Warnings(); len(warnings) > 0 {
					t.Error(warnings)
				}
			})
		})
	}
}
