package member

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// hold is how an end is held, as far as the net section depends on it.
type hold struct {
	plate.Net
	length  float64 // of the connection along the force
	fromRib float64 // from the outstand to the nearest fastener line or weld; 0 for a weld at its root
}

// netSection works out the net area and its strength, P_t or T_dn.
func (b *bar) netSection(s *sheet.Sheet, h hold) float64 {
	switch {
	case b.outstand == "" || b.old && b.allEffective():
		return b.evenSection(s, h.Net, b.grossLess(h.Net))
	case b.old:
		b.effectiveArea(s, h.Net)
		return h.Strength(s, is800_1984.SafeTension, "P_t")
	}
	return b.laggingSection(s, h)
}

// allEffective reports whether the 1984 code takes the whole net area of a section with an outstand.
func (b *bar) allEffective() bool {
	return b.pair && !b.OneSide && !b.Untacked || b.piece.Shape == section.I && b.by == design.Flange
}

// grossLess is the formula for the gross area less the holes of a path.
func (b *bar) grossLess(net plate.Net) string {
	switch {
	case net.Lost() == "":
		return "A_g"
	case b.width == "b" && !b.piece.IsStated("A"):
		return plate.Times(b.face.Pieces, net.Less("b")+" * t")
	}
	return "A_g - " + plate.Times(b.face.Pieces, net.Lost()+" * "+b.face.Thickness)
}

// evenSection is the strength of a net area that is all effective.
func (b *bar) evenSection(s *sheet.Sheet, net plate.Net, area string) float64 {
	if b.old {
		b.area(s, "A_n", area, "Net area", is800_1984.DeductionClause)
		return net.Strength(s, is800_1984.SafeTension, "P_t")
	}
	b.area(s, "A_n", area, "Net area", b.ruptureClause())
	is800_2007.SafetyFactors(s, is800_2007.GammaM1)
	return net.Strength(s, is800_2007.NetRupture.Per(b.ruptureClause()), "T_dn")
}

func (b *bar) area(s *sheet.Sheet, symbol, formula, description string, clause record.Clause) {
	if s.Evaluate(sheet.Compose(symbol, formula, unit.MM2, description, clause)) <= 0 {
		s.Refuse("section", "the holes leave nothing of "+b.piece.Name, "use a larger section, or fewer holes abreast")
	}
}

// parts works out the net area of what is connected and the gross area of what stands out.
func (b *bar) parts(s *sheet.Sheet, net plate.Net, connected, outstanding string, clause record.Clause) {
	if b.pair {
		s.Say(sheet.NoClause, "Areas and forces are those of the pair.")
	}
	b.area(s, connected, plate.Times(b.face.Pieces, net.Less(b.width)+" * "+b.face.Thickness), "Connected part, net", clause)
	b.area(s, outstanding, plate.Times(b.face.Pieces, b.outstand), "Outstanding part, gross", clause)
}

func (b *bar) effectiveArea(s *sheet.Sheet, net plate.Net) {
	b.parts(s, net, "A_1", "A_2", is800_1984.EffectiveAreaClause)
	factor := is800_1984.SingleAngleFactor
	if b.pair && !b.Untacked || b.by == design.Flange {
		factor = is800_1984.TeeOrPairFactor
	}
	if b.by == design.Web {
		s.Say(sheet.Choice, "The code gives no $k$ for a section connected by its web; that of an angle is used.")
		factor = factor.Per(sheet.Choice)
	}
	s.Evaluate(factor)
	if s.Evaluate(is800_1984.NetEffectiveArea); b.exceedsStated(s, net) {
		b.area(s, "A_n", b.grossLess(net), "Net area, no more than the stated area allows", is800_1984.DeductionClause)
	}
}

// exceedsStated reports whether A_n, worked from the dimensions, is more than a stated gross area leaves.
func (b *bar) exceedsStated(s *sheet.Sheet, net plate.Net) bool {
	return b.piece.IsStated("A") && s.Value("A_n") > b.whole.A-net.Path.Loss*float64(b.face.Pieces)*s.Value(b.face.Thickness)
}

func (b *bar) ruptureClause() record.Clause {
	switch {
	case b.Threaded:
		return is800_2007.RodRuptureClause
	case b.tube() && b.slotted():
		return sheet.Choice
	case b.outstand == "" || b.Lug != nil:
		return is800_2007.PlateRuptureClause
	case b.piece.Shape == section.Angle && !b.pair || !b.connected():
		return is800_2007.AngleRuptureClause
	}
	return is800_2007.SectionRuptureClause
}

var bothParts = sheet.Define("A_n", "A_nc + A_go", unit.MM2, "Net area", sheet.NoClause)

func (b *bar) laggingSection(s *sheet.Sheet, h hold) float64 {
	clause := b.ruptureClause()
	b.parts(s, h.Net, "A_nc", "A_go", clause)
	if s.Evaluate(bothParts); b.exceedsStated(s, h.Net) {
		b.area(s, "A_n", b.grossLess(h.Net), "Net area, no more than the stated area allows", sheet.NoClause)
		b.area(s, "A_nc", "A_n - A_go", "Connected part, which bears the shortfall", sheet.Choice)
	}
	is800_2007.SafetyFactors(s, is800_2007.GammaM1)
	if h.length == 0 {
		is800_2007.LeastShearLag(s)
	} else {
		b.shearLag(s, h)
	}
	return h.Strength(s, is800_2007.LaggingRupture.Per(clause), "T_dn")
}

func (b *bar) shearLag(s *sheet.Sheet, h hold) {
	thinner := "t"
	if b.piece.Shape != section.Angle {
		if thinner = "t_w"; b.piece.Tf < b.piece.Tw {
			thinner = "t_f"
		}
		s.Given("w", b.outstandWidth(), unit.MM, "Width of the outstand")
	}
	if b.Connection.Welds == nil {
		s.Given("L_c", h.length, unit.MM, "First fastener to last")
	} else {
		s.Given("L_c", h.length, unit.MM, "Mean length of the side welds")
	}
	if h.fromRib == 0 {
		s.Say(is800_2007.LagWidthClause, "For a weld along its root, the shear lag width is that of the outstand.")
		is800_2007.ShearLag(s, thinner, "w")
		return
	}
	s.Given("w_1", h.fromRib, unit.MM, "From the outstand to the nearest line")
	s.Evaluate(is800_2007.LagWidth.With("t", thinner))
	is800_2007.ShearLag(s, thinner, "b_s")
}

func (b *bar) outstandWidth() float64 {
	switch sec := b.piece; {
	case sec.Shape == section.Channel:
		return sec.B
	case b.by == design.Web:
		return sec.B / 2
	case sec.Shape == section.I:
		return sec.D / 2
	default:
		return sec.D
	}
}

var rootArea = sheet.Define("A_n", "pi / 4 * (d_r - 1.22687 * p_t)^2", unit.MM2, "Area at the root of the thread", is800_2007.RodRuptureClause)

// threadedSection is the strength of a rod at the root of a coarse thread.
func (b *bar) threadedSection(s *sheet.Sheet) {
	diameter := s.Given("d_r", b.piece.D, unit.MM, "Diameter of the rod")
	description := "Pitch of the coarse thread"
	thread, ok := is800_2007.CoarseThread(diameter)
	for _, size := range is800_2007.ThreadSizes() {
		if !ok && size > diameter {
			thread, ok = is800_2007.CoarseThread(size)
			description += ", of the next standard size"
		}
	}
	if !ok {
		s.Refuse("threaded", "there is no coarse thread for a rod over 64 mm", "use two smaller rods")
	}
	s.LookUp("p_t", thread.Pitch, unit.MM, description, record.Clause{Standard: "IS 4218"})
	if diameter <= 2*thread.Pitch {
		s.Refuse("threaded", b.piece.Name+" is too thin to thread", "use a rod of 6 mm or more")
	}
	s.NotChecked("Nuts, turnbuckles and their anchorage")
	area := rootArea.Per(is800_1984.TensionClause)
	if !b.old {
		area = rootArea
	}
	if b.pair {
		s.Evaluate(area.As("A_root"))
		b.evenSection(s, plate.Net{}, "2 * A_root")
	} else if s.Evaluate(area); b.old {
		s.Evaluate(is800_1984.SafeTension)
	} else {
		is800_2007.SafetyFactors(s, is800_2007.GammaM1)
		s.Evaluate(is800_2007.NetRupture.Per(is800_2007.RodRuptureClause))
	}
}

// bareSection is the strength of a member whose connection is not given.
func (b *bar) bareSection(s *sheet.Sheet) {
	switch {
	case b.Threaded:
		b.netHeading(s)
		b.threadedSection(s)
	case b.old:
		b.netHeading(s)
		s.Say(sheet.NoClause, "No connection is given, so no holes are deducted.")
		b.netSection(s, hold{})
	case b.outstand != "":
		s.Heading("Rupture of the critical section, preliminary")
		s.Say(is800_2007.AngleRuptureClause, "No connection is given, so this strength is preliminary. It deducts no holes, and "+
			"assumes four or more bolts in line or the equivalent weld. Check it again with the connection.")
		b.area(s, "A_n", "A_g", "Net area", sheet.NoClause)
		b.preliminary(s, is800_2007.AngleRuptureClause)
	case is800_2007.RupturesFirst(s):
		b.netHeading(s)
		b.netSection(s, hold{})
	default:
		s.Bind("A_n", b.whole.A, unit.MM2)
	}
}

func (b *bar) preliminary(s *sheet.Sheet, clause record.Clause) {
	s.LookUp("alpha", is800_2007.LongConnectionAlpha, unit.None, "Factor for shear lag, long connection", clause)
	is800_2007.SafetyFactors(s, is800_2007.GammaM1)
	rule := is800_2007.PreliminaryRupture.Per(clause)
	if b.connected() {
		rule = rule.Described("Strength in rupture")
	}
	s.Evaluate(rule)
}
