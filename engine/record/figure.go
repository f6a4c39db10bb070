package record

// Figure is a drawing in the model's own coordinates, x to the right and y up. The report chooses the
// scale; text, arrowheads, symbols and the offsets of dimensions keep their size on paper.
type Figure struct {
	Caption string
	Width   Width
	// Aspect is zero for a drawing to scale. For a diagram whose axes differ in scale it is the height
	// of the drawn area over its width.
	Aspect float64
	Shapes []Shape // painted in order; dimensions and labels over the rest
}

// Width is how much of the page a figure needs. Consecutive figures share a row while they fit.
type Width uint8

// The widths of a figure.
const (
	Narrow Width = iota // about a fifth of the page: a section
	Medium              // up to half
	Wide                // the whole; consecutive wide diagrams over the same x line up
)

// Point is a place in a figure.
type Point struct{ X, Y float64 }

// Shape is a Path, Circle, Dimension, Label, Arrow, Moment, Spread, Support, Weld or Axes.
type Shape interface{ shape() }

func (Path) shape()      {}
func (Circle) shape()    {}
func (Dimension) shape() {}
func (Label) shape()     {}
func (Arrow) shape()     {}
func (Moment) shape()    {}
func (Spread) shape()    {}
func (Support) shape()   {}
func (Weld) shape()      {}
func (Axes) shape()      {}

// Style is what a line or an area stands for. The report chooses how it looks.
type Style uint8

// The styles.
const (
	Steel    Style = iota // a member or plate: outlined and, if closed, shaded
	Behind                // a gusset or a part further back: lighter
	Void                  // a hole or a slot: outlined, white
	Solid                 // weld metal, a fastener in section, a node: black
	Thin                  // an edge or a base line
	Hidden                // an edge out of sight: dashed
	Centre                // an axis or a gauge line
	Bar                   // a member drawn as one heavy line
	Critical              // a tearing path, a failing bar, the point that governs
	Torn                  // the area of a block that tears out
	Curve                 // a diagram: outlined and, if closed, tinted
	Limit                 // a capacity drawn over a diagram
)

// Side is a direction on paper.
type Side uint8

// The directions.
const (
	Below Side = iota
	Above
	Left
	Right
	On // centred on the point
)

// Path is a line through points.
type Path struct {
	Points []Point
	Closed bool
	Style  Style
}

// Circle is a circle. With no Radius it is a dot of fixed size on paper.
type Circle struct {
	Centre Point
	Radius float64
	Style  Style
}

// Dimension measures between two points: along x if its Side is Below or Above, along y if Left or
// Right. It stands outside all the drawn geometry, Tier 0 nearest, with extension lines to its points.
type Dimension struct {
	From, To Point
	Side     Side
	Tier     int
	Text     string // "3 at 50"; empty for the distance in millimetres
}

// Label is prose beside a point.
type Label struct {
	At     Point
	Side   Side
	Text   string
	Style  Style // Critical stands out; any other is plain
	Leader bool  // set further off, with a line to the point
}

// Arrow is a force of fixed length on paper, with prose at its free end.
type Arrow struct {
	At        Point
	Direction Point // any length
	Pulls     bool  // it starts at At; otherwise it ends there
	Text      string
}

// Moment is a curved arrow round a point.
type Moment struct {
	At        Point
	Clockwise bool
	Text      string
}

// Spread is a distributed load on a level line, drawn above it. Start and End are its intensities as
// shares of the greatest in the figure, from -1 to 1, positive downward. Tiers stack upward.
type Spread struct {
	From, To   Point
	Start, End float64
	Tier       int
	Text       string
}

// Support is the symbol of a support or an end condition, drawn on the given side of its point.
type Support struct {
	At   Point
	Kind SupportKind
	Side Side
}

// SupportKind is what a support holds.
type SupportKind uint8

// The kinds of support.
const (
	Pinned SupportKind = iota
	Roller
	Fixed
	Guided    // slides without turning
	Restraint // held sideways: a small cross
)

// Weld is a weld symbol whose arrow points at a joint.
type Weld struct {
	At        Point
	Side      Side   // Above or Below
	Kind      string // "fillet", "plug", or a groove: "square", "V", "U", "J", "bevel"
	BothSides bool
	Site      bool
	Size      string // to the left of the symbol
	Length    string // to the right
}

// Axes frames a graph between two corners, with ticks at round values.
type Axes struct {
	Min, Max       Point
	XTitle, YTitle string
}
