package design

import "github.com/steelcalc/steelcalc/engine/section"

// Tie is a member meant for tension. Positive loads pull.
type Tie struct {
	Common
	Member
}

// Member is what ties, struts and the bars of a truss have in common.
type Member struct {
	Section    SectionChoice
	Length     float64
	Gusset     float64 // its thickness
	Connected  Face
	OneSide    bool // a pair on one side of the gusset, not astride it
	Untacked   bool
	Threaded   bool
	Reversal   Reversal
	Connection Connection
	Lug        *section.Section // an angle that picks up the outstanding part; nil if there is none
	Loads      []Load
	Full       bool // load design = full
}

// Face is the part of a section that meets the gusset.
type Face uint8

// The faces.
const (
	UsualFace Face = iota // not stated: the engine assumes the one usual for the shape
	LongLeg
	ShortLeg
	Web
	Flange
)

// Reversal is what may put a tie in compression.
type Reversal uint8

// The kinds of reversal.
const (
	NoReversal    Reversal = iota
	WindReversal           // wind or earthquake, and the tie is then not relied on
	OtherReversal          // any other load
)
