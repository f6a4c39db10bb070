package section

import "errors"

var errPending = errors.New("section: not available yet")

// Outline returns the section's boundary about its centroid, for drawing.
func (s *Section) Outline() []Loop { return nil }

// Symbols lists the values that may be stated:
// D B t_w t_f R_1 A I_z I_y r_z r_y r_v Z_e Z_p Z_ey Z_py I_t I_w c_z c_y mass.
func Symbols() []string { return nil }

// With returns the section with stated values in place of computed ones. What
// depends on a stated value follows it. The name is kept: see Named.
func (s *Section) With(stated ...Value) (*Section, error) { return nil, errPending }

// New makes a section of a shape from I to RectangularTube from its dimensions.
func New(name string, shape Shape, d Dimensions) (*Section, error) { return nil, errPending }

// NewFlat makes a flat or a plate.
func NewFlat(width, thickness float64) (*Section, error) { return nil, errPending }

// Pairing says how two pieces stand against a gusset. The gusset is vertical, so
// the pair bends about z-z in the gusset's plane and about y-y out of it.
type Pairing struct {
	// Gap is the clear distance between the backs: the gusset's thickness, or
	// the spacing of a column's two pieces (for I-sections, between the webs' faces).
	Gap float64
	// ShortLeg connects angles by their short legs.
	ShortLeg bool
	// OneSide puts both pieces on one side of the gusset, touching; Gap is unused.
	OneSide bool
}

// NewPair sets two like pieces back to back. It is named "2 " + piece.Name.
func NewPair(piece *Section, how Pairing) (*Section, error) { return nil, errPending }

// NewPlated adds flats, listed from the flange outwards, to the flanges of core.
func NewPlated(core *Section, top, bottom []*Section) (*Section, error) { return nil, errPending }

// NewWeldedI makes an I-section from three flats.
func NewWeldedI(web, top, bottom *Section) (*Section, error) { return nil, errPending }

// NewBuiltUp assembles parts, placed from any origin. They may touch but not overlap.
func NewBuiltUp(parts []Part) (*Section, error) { return nil, errPending }

// Catalogue finds sections by designation. The zero value holds the built-in
// tables. It is safe for concurrent use once the last Add has returned.
type Catalogue struct{}

// Row is a section of the user's own.
type Row struct {
	Name  string
	Shape Shape
	Dimensions
	Stated []Value
}

// Add enters a section of the user's, which wins over a built-in one of the same name.
func (c *Catalogue) Add(row Row) error { return errPending }

// Find returns the designated section from the preferred edition (IS808 or SP6),
// or else from the other. An unknown designation gives a *NotFoundError.
func (c *Catalogue) Find(designation string, prefer Edition) (*Section, error) {
	return nil, errPending
}

// Candidates returns a family ("ISMB", "unequal ISA", "ISA 150x115", "flat"),
// lightest first. The caller must not change the slice.
func (c *Catalogue) Candidates(family string, prefer Edition) ([]*Section, error) {
	return nil, errPending
}

// Search returns the sections of every edition that match query; all if it is empty.
func (c *Catalogue) Search(query string) []*Section { return nil }

// NotFoundError reports an unknown designation or family.
type NotFoundError struct {
	Designation string
	// Nearest are the closest known names, best first; there may be none.
	Nearest []string
}

func (e *NotFoundError) Error() string { return "unknown section " + e.Designation }
