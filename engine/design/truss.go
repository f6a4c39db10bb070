package design

import "github.com/steelcalc/steelcalc/dsl/diag"

// Truss is a plane frame of pin-ended bars.
type Truss struct {
	Common
	Form   string // "Pratt"; empty for a truss given node by node
	Nodes  []Node
	Groups []BarGroup
	Loads  []NodeLoad

	Roof      []int   // the nodes that carry the roof, from left to right
	Spacing   float64 // of the trusses
	RoofLoads []RoofLoad

	SelfWeight      bool
	Restrained      bool    // the source lists the nodes that are held out of the plane
	DeflectionLimit float64 // the n of span/n; 0 for the code's
}

// Node is a joint of a truss.
type Node struct {
	Name    string
	X, Y    float64 // to the right, and up
	Support NodeSupport
	Free    bool // nothing holds it out of the truss's plane
	Span    diag.Span
}

// NodeSupport is how a node is held in the truss's plane.
type NodeSupport uint8

// The supports of a node.
const (
	Unsupported   NodeSupport = iota
	PinnedSupport             // both ways
	RollerSupport             // up and down
)

// BarGroup is bars that share one section and one kind of connection. Its Strut has no length and no loads.
type BarGroup struct {
	Strut
	Bars []Bar
}

// Bar joins two nodes, given by their places in the truss's list.
type Bar struct {
	Name     string // as an item: "bottom/A-B"
	From, To int
	Span     diag.Span
}

// NodeLoad is a force on a node.
type NodeLoad struct {
	Case        Case
	Node        int
	Right, Down float64
}

// RoofLoad is a load on each unit of a roof's area: towards the roof if it is wind, and otherwise downward.
type RoofLoad struct {
	Load
	Slope Slope
}

// Slope is a part of a roof.
type Slope uint8

// The parts of a roof.
const (
	BothSlopes Slope = iota
	LeftSlope
	RightSlope
)
