// Package canvas is what layout hands to the writers: text and lines, already placed.
//
// Lengths are in points. The origin is the top left corner, with y downward.
package canvas

import "github.com/steelcalc/steelcalc/fonts"

// Colour is an sRGB colour. The zero value is black.
type Colour struct{ R, G, B uint8 }

// The report's palette.
var (
	Black = Colour{}
	White = Colour{255, 255, 255}
	Navy  = Colour{23, 54, 93}
	Grey  = Colour{95, 95, 95}
	Rule  = Colour{175, 175, 175}
	Shade = Colour{240, 240, 240}
	Green = Colour{17, 110, 52}
	Red   = Colour{176, 0, 0}
)

// Point is a place on a canvas.
type Point struct{ X, Y float64 }

// Text is a run of characters in one face, all of which that face has. At is the start of its baseline.
type Text struct {
	At      Point
	String  string
	Size    float64
	Face    fonts.Face
	Colour  Colour
	Rotated bool // it reads upward
}

// Verb is one step of a path.
type Verb uint8

// The steps of a path, and how many points each takes.
const (
	Move  Verb = iota // one
	Line              // one
	Curve             // three: a cubic's two controls and its end
	Close             // none
)

// Paint is how a path is drawn. A Width of zero draws no line.
type Paint struct {
	Width  float64
	Stroke Colour
	Dash   [4]float64 // on, off, on, off; all zero for a solid line
	Filled bool
	Fill   Colour
}

// Path is a line or an area. With no Verbs, its points are joined by straight lines.
type Path struct {
	Points []Point
	Verbs  []Verb
	Closed bool // for a path with no Verbs
	Paint  Paint
}

// Canvas is a set of marks. Paths are painted in order, and then all the text over them.
type Canvas struct {
	Paths []Path
	Texts []Text
}

// Box is a canvas of known size.
type Box struct {
	Canvas
	Width, Height float64
}

// Rectangle is a rectangle by its top left corner.
type Rectangle struct{ X, Y, Width, Height float64 }

// Target is a place in the document. Pages count from 0.
type Target struct {
	Page int
	Y    float64
}

// Link is an area that leads to a place in the document.
type Link struct {
	Area Rectangle
	To   Target
}

// Picture is a PNG or JPEG image, placed.
type Picture struct {
	Area    Rectangle
	Content []byte
}

// Page is one sheet.
type Page struct {
	Canvas
	Links    []Link
	Pictures []Picture
}

// Bookmark is an entry of the document's outline. Level 0 is the top.
type Bookmark struct {
	Title string
	Level int
	To    Target
}
