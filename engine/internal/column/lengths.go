package column

import (
	"fmt"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// endFactors are the effective length factors of both codes. Any pair of ends that is missing is a mechanism.
var endFactors = map[[2]design.ColumnEnd]float64{
	{design.EndFixed, design.EndFixed}:   0.65,
	{design.EndFixed, design.EndPinned}:  0.8,
	{design.EndPinned, design.EndPinned}: 1,
	{design.EndFixed, design.EndGuided}:  1.2,
	{design.EndFixed, design.EndPartial}: 1.5,
	{design.EndPinned, design.EndGuided}: 2,
	{design.EndFixed, design.EndFree}:    2,
}

// upright gives the ends with the firmer first, as the foot.
func upright(axis design.ColumnAxis) [2]design.ColumnEnd {
	if _, ok := endFactors[axis.Ends]; ok {
		return axis.Ends
	}
	return [2]design.ColumnEnd{axis.Ends[1], axis.Ends[0]}
}

func factor(axis design.ColumnAxis) float64 {
	if axis.K > 0 {
		return axis.K
	}
	return endFactors[upright(axis)]
}

func (c column) about(axis compression.Axis) design.ColumnAxis {
	if axis == compression.Z {
		return c.Z
	}
	return c.Y
}

var bothAxes = []compression.Axis{compression.Z, compression.Y}

// height is the column's overall length.
func (c column) height() float64 { return max(c.Length, c.Z.Length, c.Y.Length) }

func (c column) sways(axis design.ColumnAxis) bool {
	return c.Sway || !c.Given("sway") && factor(axis) > 1
}

func (c column) refuseUnstable(s *sheet.Sheet) {
	for _, letter := range bothAxes {
		axis, key := c.about(letter), "ends"
		if c.Given(letter.Of(key)) {
			key = letter.Of(key)
		}
		switch k := factor(axis); {
		case k == 0:
			s.Refuse(key, fmt.Sprintf("a column with one end %s and the other %s has no effective length in the code", axis.Ends[0], axis.Ends[1]),
				"hold one end fixed, or give K")
		case axis.K == 0 && k > 1 && c.Given("sway") && !c.Sway:
			s.Refuse("sway", fmt.Sprintf("a %s end sways, so sway cannot be no", upright(axis)[1]), "remove sway, or change the ends")
		case k < endFactors[[2]design.ColumnEnd{design.EndFixed, design.EndFixed}]:
			s.Warn(compression.Per(s, is800_2007.EndConditionsClause), "$K$ = %g is below the 0.65 that the code gives a column fixed at both ends.", k)
		}
	}
	if c.Sway && max(factor(c.Z), factor(c.Y)) <= 1 {
		s.Warn(compression.Per(s, is800_2007.EndConditionsClause), "The column sways, but its effective lengths are those of one held in position. "+
			"They are right only if other members hold it up.")
	}
}

// slenderness works out the ratio about each axis and checks the worst. It returns the axes.
func (c column) slenderness(s *sheet.Sheet) []compression.Axis {
	s.Heading("Effective length and slenderness")
	s.Bind("L", c.height(), unit.MM)
	var raise []string
	if c.showBuiltUpFactor(s) {
		raise = []string{"k_u"}
	}
	axes := bothAxes
	if c.sec.Izy != 0 {
		axes = []compression.Axis{compression.V}
	}
	for _, axis := range bothAxes {
		c.showLength(s, axis)
		if c.sec.Izy == 0 {
			compression.Ratio(s, axis, append(raise, axis.Of("k"), axis.Of("L"))...)
		}
	}
	if c.sec.Izy != 0 {
		s.Evaluate(skewLength)
		compression.Ratio(s, compression.V, append(raise, "L_v")...)
	}
	compression.CheckSlenderness(s, axes, c.limit)
	return axes
}

var skewLength = sheet.Define("L_v", "max(k_z * L_z, k_y * L_y)", unit.MM, "Effective length about the weakest axis", sheet.Choice)

// showLength shows L and k about an axis. The factor is in lower case, since K_z and K_y amplify moments.
func (c column) showLength(s *sheet.Sheet, letter compression.Axis) {
	axis, name := c.about(letter), letter.Name(c.Code)
	s.Given(letter.Of("L"), axis.Length, unit.MM, "Unrestrained length, "+name)
	if axis.K > 0 {
		s.Given(letter.Of("k"), axis.K, unit.None, "Length factor, as stated")
		return
	}
	ends, clause := upright(axis), compression.Per(s, is800_2007.EndConditionsClause)
	if c.limitState() && ends[1] == design.EndPartial {
		clause = sheet.Practice
	}
	s.LookUp(letter.Of("k"), factor(axis), unit.None, "Length factor, "+ends[0].String()+"-"+ends[1].String(), clause)
}

func (c column) showBuiltUpFactor(s *sheet.Sheet) bool {
	switch {
	case c.Battens != nil:
		s.LookUp("k_u", is800_2007.BattenedFactor, unit.None, "Factor for a battened member", compression.Per(s, is800_2007.BattenClause))
	case c.Lacing != nil && c.limitState():
		s.LookUp("k_u", is800_2007.LacedFactor, unit.None, "Factor for a laced member", is800_2007.LacedFactorClause)
	default:
		return false
	}
	return true
}

func (c column) endWords() string {
	words := func(axis design.ColumnAxis) string {
		ends := upright(axis)
		switch {
		case axis.K > 0:
			return fmt.Sprintf("effective length factor %g", axis.K)
		case ends[0] == ends[1]:
			return ends[0].String() + " at both ends"
		}
		return ends[0].String() + " at one end and " + ends[1].String() + " at the other"
	}
	if z, y := words(c.Z), words(c.Y); z != y {
		return z + " about " + compression.Z.Name(c.Code) + ", " + y + " about y-y"
	}
	return words(c.Z)
}
