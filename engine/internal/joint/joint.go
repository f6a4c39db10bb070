// Package joint checks the splice of two plates: lapped, covered or butt welded, of a given width or as
// a continuous seam.
package joint

import (
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/material"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Check chooses whatever was left open, and checks the joint.
func Check(s *sheet.Sheet, j *design.Joint) {
	admit(s, j)
	combinations := loads.Strength(s, loads.Cases(j.Loads))
	sp := splice{Joint: j, old: j.Code == design.IS800_1984, combinations: combinations,
		demands:    plate.Greatest(j.Code, combinations, j.Loads),
		compressed: slices.ContainsFunc(combinations, func(c loads.Combination) bool { return c.Total(j.Loads) < 0 }),
		width:      j.Width, plates: j.Thickness, cover: j.Cover}
	if j.Seam && j.Form == design.Butt {
		sp.width = j.Connection.Welds.Length
	}
	sp.sized(s).check(s)
}

func admit(s *sheet.Sheet, j *design.Joint) {
	welds, open := j.Connection.Welds, j.Width == 0 && !j.Seam
	switch {
	case j.Connection == design.Connection{}:
		s.Refuse("", "joint "+j.Name+" has nothing to hold it together", "add a bolts, rivets or welds block")
	case j.Form == design.Butt && welds == nil:
		s.Refuse("kind", "a butt joint without covers can only be welded", "use kind = double_cover or single_cover with bolts or rivets")
	case j.Seam && welds != nil && welds.Length == 0:
		s.Refuse("", "a welded joint needs its width", "add width = the width of the plates")
	case j.Seam && welds == nil && len(j.Loads) > 0 && connection.LayoutOf(j.Connection).Gauge == 0:
		s.Refuse("", "a seam's load is that on one gauge, so the gauge cannot be left open", "give the gauge, or the width of the plates")
	case open && j.Thickness[0] == 0:
		s.Refuse("width", "the width and the thickness cannot both be auto", "give one of them")
	case open && len(j.Loads) == 0:
		s.Refuse("width", "the width cannot be chosen without a force to carry", "give the load, or the width")
	case j.Thickness[0] == 0 && len(j.Loads) == 0:
		s.Refuse("thickness", "the thickness cannot be chosen without a force to carry", "give the load, or the thickness")
	case welds != nil && j.Form != design.Lap && welds.Ends > 1:
		s.Refuse("welds.ends", "a cover has only one end on each plate to weld across", "use ends = 1")
	case welds != nil && j.Form != design.Lap && j.Form != design.Butt && j.Thickness[0] != j.Thickness[1]:
		s.Refuse("thickness", "the rules do not cover welded covers over a packing", "use plates of one thickness, or a butt weld")
	}
}

// splice is a joint whose plates have a size.
type splice struct {
	*design.Joint
	old          bool // it is to IS 800:1984
	combinations []loads.Combination
	demands      plate.Demands
	compressed   bool

	width, cover float64 // the width of a seam is its gauge
	plates       [2]float64
	raised       bool // IS 800:1984 raises the stress in the plates
}

func (j splice) thinner() float64 { return min(j.plates[0], j.plates[1]) }
func (j splice) thicker() float64 { return max(j.plates[0], j.plates[1]) }

func (j splice) covers() int {
	return [...]int{design.Lap: 0, design.SingleCover: 1, design.DoubleCover: 2, design.Butt: 0}[j.Form]
}

// other is the symbol of the thicker plate's thickness.
func (j splice) other() string {
	if j.plates[0] == j.plates[1] {
		return "t"
	}
	return "t_2"
}

// across is the symbol of the width.
func (j splice) across() string {
	if j.seam() {
		return "g"
	}
	return "b"
}

func (j splice) seam() bool { return j.Seam && j.Form != design.Butt }

// check makes every check of the joint.
func (j splice) check(s *sheet.Sheet) {
	s = s.Scope()
	j.raised = j.begin(s)
	var how string
	switch {
	case j.Form == design.Butt:
		how = j.buttWelded(s)
	case j.Connection.Welds != nil:
		how = j.filletWelded(s)
	default:
		how = j.fastened(s)
	}
	j.describe(s, how)
}

var (
	solidArea     = sheet.Define("A_g", "b * t", unit.MM2, "Area of the solid plate", sheet.NoClause)
	plateYields   = sheet.Strength("joint.yield", "T <= P_g", "Yielding", is800_2007.YieldClause)
	solidSuffices = sheet.Strength("joint.tension", "T <= P_g", "Tension", is800_1984.TensionClause)
)

// begin shows the plates, the load and the strength of the solid plate, and reports whether stresses are raised.
func (j splice) begin(s *sheet.Sheet) (raised bool) {
	s.Heading("Plates")
	if j.seam() {
		plate.Settle(s, j.layout().Gauge > 0, "g", j.key()+".gauge", "Gauge, along the seam", j.width, unit.MM)
	} else {
		plate.Settle(s, j.Width > 0 || j.Seam, "b", "width", "Plate width", j.width, unit.MM)
	}
	if j.other() == "t" {
		plate.Settle(s, j.Thickness[0] > 0, "t", "thickness", "Plate thickness", j.thinner(), unit.MM)
	} else {
		s.Given("t", j.thinner(), unit.MM, "Thinner plate")
		s.Given("t_2", j.thicker(), unit.MM, "Thicker plate")
	}
	if j.covers() > 0 {
		plate.Settle(s, j.Cover > 0, "t_c", "cover", "Cover thickness", j.cover, unit.MM)
	}
	if j.ledge() > 0 {
		j.narrowCovers(s)
	}
	s.Publish("b", "g", "t", "t_c", "b_c")
	material.Strength(s, j.thinner())
	raised = j.action(s)

	s.Heading("The solid plate")
	s.Evaluate(solidArea.With("b", j.across()))
	if j.old {
		is800_1984.TensileStress(s, is800_1984.InSteel, raised)
		s.Evaluate(is800_1984.SafeTension.As("P_g").With("A_n", "A_g"))
		if s.Hasty() {
			s.Check(solidSuffices)
		}
	} else {
		is800_2007.SafetyFactors(s, is800_2007.GammaM0, is800_2007.GammaM1)
		s.Evaluate(is800_2007.GrossYield.As("P_g"))
		s.Check(plateYields)
	}
	s.Publish("A_g", "sigma_at", "P_g")
	return raised
}

func (j splice) action(s *sheet.Sheet) (raised bool) {
	if len(j.demands) == 0 {
		s.Unloaded("T")
		return false
	}
	s.Heading("Design action")
	governing, onConnection := j.demands.OnSteel(s, is800_1984.InSteel), j.demands.OnConnection(s)
	loads.Tabulate(s, j.combinations, func(c loads.Combination) bool { return c.Name == governing.Name || c.Name == onConnection.Name },
		loads.Action{Description: "Tension", Unit: unit.KN, Effects: j.Loads})
	j.demands.Explain(s)
	if j.compressed {
		s.Say(sheet.Choice, "The joint can be in compression. The greatest force of either sign is taken as a tension, and none is passed by contact.")
		s.NotChecked("Buckling of the plates beyond the joint")
	}
	governing.Record(s, "T", "Force in the plates")
	s.Publish("T")
	return governing.Raised
}

// carried is the force of a joint that has loads. ok is false if it has none.
func (j splice) carried(s *sheet.Sheet) (force plate.Force, ok bool) {
	if len(j.demands) == 0 {
		return force, false
	}
	demand, known := j.demands.OnConnection(s), ""
	if demand.Raised == j.raised {
		known = "T"
	}
	if force = plate.Loaded(s, demand, known, "P_g"); !j.old {
		s.Under(force.Under)
	}
	if bolts := j.Connection.Bolts; bolts != nil && bolts.SlipAtService {
		force = force.AtService(s, j.Loads)
	}
	return force, true
}

// developed is the force of a joint that has no loads. The plate's strength is the least of some symbols.
func (j splice) developed(s *sheet.Sheet, open bool, strengths ...string) plate.Force {
	if !j.Full {
		return plate.Rated(s, open, strengths...)
	}
	force := plate.Full(s, strengths...)
	s.PublishAs("T", "F")
	s.Under(force.Under)
	return force
}

// pull is the symbol of the force that the plies carry within the joint. Under the 2007 code it is no
// less than the minimum design action.
func (j splice) pull() string {
	if j.Full || !j.old && len(j.demands) > 0 {
		return "F"
	}
	return "T"
}

var efficiency = sheet.Define("eta", "P_j / P_g", unit.None, "Efficiency, against the solid plate", sheet.Practice)

// conclude works out the joint's strength, the least of some symbols, and its efficiency.
func (j splice) conclude(s *sheet.Sheet, strengths ...string) {
	strengths = slices.DeleteFunc(strengths, func(symbol string) bool { return !s.Has(symbol) })
	s.Evaluate(plate.Least("P_j", strengths, "Strength of the joint"))
	s.Evaluate(efficiency)
	if j.raised || len(j.demands) > 0 && j.demands.OnConnection(s).Raised {
		s.Say(sheet.NoClause, "These strengths include the increases for wind or earthquake that are shown above.")
	}
	s.Publish("P_s", "P_b", "P_t", "P_j", "eta")
	if j.Form == design.Lap || j.Form == design.SingleCover {
		s.NotChecked("Bending from the offset between the plies")
	}
}

func (j splice) describe(s *sheet.Sheet, how string) {
	size := unit.MM.Format(j.plates[0])
	if j.other() != "t" {
		size = unit.MM.Print(j.plates[0], unit.Digits).Number + " and " + unit.MM.Format(j.plates[1])
	}
	form := [...]string{design.Lap: "Lap", design.SingleCover: "Single-cover butt", design.DoubleCover: "Double-cover butt", design.Butt: "Butt"}[j.Form]
	plates := "joint of " + size + " plates, " + unit.MM.Format(j.width) + " wide"
	if j.seam() {
		plates = "seam of " + size + " plates"
	} else {
		s.Section("flat " + unit.MM.Print(j.width, unit.Digits).Number + "x" + unit.MM.Print(j.thinner(), unit.Digits).Number)
	}
	covers := [...]string{"", "a cover of " + unit.MM.Format(j.cover) + " and ", unit.MM.Format(j.cover) + " covers and "}[j.covers()]
	s.Summary("%s %s, %s, with %s%s.", form, plates, j.Steel.Name, covers, how)
}

// takeOff adds pieces of flat, as wide as the covers, to the take-off.
func (j splice) takeOff(s *sheet.Sheet, count int, thickness, length float64) {
	if s.Hasty() || j.seam() || count == 0 || thickness == 0 {
		return
	}
	if flat, err := section.NewFlat(j.coverWidth(), thickness); err == nil {
		s.Uses(record.Material{Name: flat.Name, Grade: j.Steel.Name, Count: count, Length: length, Mass: float64(count) * flat.MassKgPerM * unit.M.In(length)})
	}
}
