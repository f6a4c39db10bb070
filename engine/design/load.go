package design

import "github.com/steelcalc/steelcalc/dsl/diag"

// LoadKind is the nature of a load.
type LoadKind uint8

// The kinds of load.
const (
	Dead LoadKind = iota
	Live
	Wind
	Earthquake
	Snow
	Crane
	Erection
	Temperature
	Combined // load design: factored under IS 800:2007, working under IS 800:1984
)

func (k LoadKind) String() string {
	return [...]string{"dead", "live", "wind", "earthquake", "snow", "crane", "erection", "temperature", "design"}[k]
}

// Case is a load case. Cases of one kind that differ in Variant never act together.
type Case struct {
	Kind    LoadKind
	Variant string // "uplift" in wind_uplift
	// Place and Rows are set on a force from a table. Cases at different places never act together.
	Place string // "member 12, node 3"
	Rows  string // "row 14"
}

// String gives the case as the source writes it.
func (c Case) String() string {
	if c.Variant == "" {
		return c.Kind.String()
	}
	return c.Kind.String() + "_" + c.Variant
}

// Load is one force or moment of one case. Loads of the same case add up.
type Load struct {
	Case  Case
	Value float64
	Span  diag.Span
}

// Combination is a designer's own combination of load cases.
type Combination struct {
	Name    string
	Service bool     // for deflection, not strength
	Factors []Factor // a factor on plain wind or earthquake applies to each of its variants in turn
	Span    diag.Span
}

// Factor is the share of one case in a combination.
type Factor struct {
	Case  Case
	Value float64
}
