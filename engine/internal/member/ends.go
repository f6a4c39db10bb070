package member

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// ends checks the net section and the end connection, and says what the connection is made of.
func (b *bar) ends(s *sheet.Sheet) string {
	b.admitEnds(s)
	if !b.connected() {
		b.bareEnds(s)
		return ""
	}
	s.Heading("End connection")
	if b.Gusset > 0 {
		s.Given("t_g", b.Gusset, unit.MM, "Gusset thickness")
		s.NotChecked("The gusset plate itself, and what holds it")
	} else {
		s.NotChecked("The gusset plate, and the connection's hold on it: no gusset is given")
	}
	if b.Connection.Welds != nil {
		return b.welded(s)
	}
	return b.fastened(s)
}

func (b *bar) admitEnds(s *sheet.Sheet) {
	key := connection.KeyOf(b.Connection)
	switch {
	case b.Lug != nil && (key == "welds" || b.Connection.Welds != nil):
		s.Refuse("lug.section", "a lug angle needs bolts or rivets", "add a bolts or a rivets block, or remove the lug")
	case !b.connected() && b.Full:
		s.Refuse("load design", "load design = full asks a connection to develop the member, and there is none", "add bolts, rivets or welds")
	case !b.connected():
	case b.piece.Shape == section.Round:
		s.Refuse(key, "the rules do not cover "+key+" on a rod", "remove them, or use threaded = yes")
	case b.face.Width == 0:
		s.Refuse(key, "the rules do not cover the end connection of "+b.whole.Name, "remove "+key+", and check the connection as a joint")
	case b.tube() && (key != "welds" || b.pair):
		s.Refuse(key, "the rules cover the end of a single tube only, and only welded", "use one tube, with welds")
	case key == "welds" && b.pair && !b.OneSide && b.Connection.Welds.Ends == 2:
		s.Refuse("welds.ends", "the edge of a gusset between the pieces of a pair cannot be reached to weld", "use ends = 1")
	case key == "welds" && b.by == design.Web && b.piece.Shape != section.Channel:
		s.Refuse("connected", "the rules do not cover "+b.piece.Name+" welded by its web", "use connected = flange")
	}
}

func (b *bar) bareEnds(s *sheet.Sheet) {
	switch {
	case b.Threaded:
	case b.pulled():
		s.NotChecked("The end connection, and the holes and block shear that come with it: none is given")
	default:
		s.NotChecked("The end connection: none is given")
	}
	if b.pulled() {
		b.bareSection(s)
		b.checkNet(s)
		b.designStrength(s)
	}
}

// carried is the force of a connection that has loads. ok is false if it has none.
func (b *bar) carried(s *sheet.Sheet) (force plate.Force, ok bool) {
	if len(b.either) == 0 {
		return force, false
	}
	demand, known := b.either.OnConnection(s), ""
	if b.isTension(demand) {
		known = "T"
	}
	capacity := "T_dg"
	if !b.endsAsTie(s) {
		capacity = b.capacity
	}
	force = plate.Loaded(s, demand, known, capacity)
	if bolts := b.Connection.Bolts; bolts != nil && bolts.SlipAtService {
		force = force.AtService(s, b.pull)
	}
	return force, true
}

func (b *bar) isTension(d plate.Demand) bool {
	return len(b.tension) > 0 && d.Name == b.governing.Name && d.Force == b.governing.Force
}

// endsAsTie reports whether the minimum design action is a tension, as it is for a strut that is pulled
// harder than it is pushed.
func (b *bar) endsAsTie(s *sheet.Sheet) bool {
	return b.buckling == nil || len(b.either) > 0 && b.isTension(b.either.OnConnection(s))
}

// developed is the force of a connection that has no loads, once the member's strength is on the sheet.
func (b *bar) developed(s *sheet.Sheet, open bool) plate.Force {
	if !b.Full {
		return plate.Rated(s, open, b.strengths(s)...)
	}
	force := plate.Full(s, b.strengths(s)...)
	if b.buckling == nil {
		s.PublishAs("T", "F")
	}
	return force
}

// checkAtEnd makes a check of T on the plate that the connection holds. The force that develops the
// member takes T's place, and so does a tie's minimum design action if that is greater.
func (b *bar) checkAtEnd(s *sheet.Sheet, check sheet.Criterion) {
	switch {
	case b.Full:
		check = check.With("T", "F")
	case !b.old && s.Has("T") && b.endsAsTie(s):
		var least float64
		s.Compute(func(trial *sheet.Sheet) { least = trial.Evaluate(is800_2007.LeastAction) })
		if least > s.Value("T") {
			s = s.Scope()
			s.Under(plate.LeastActionName)
			if s.Value("F") != least {
				s.Evaluate(is800_2007.LeastAction.Described("Tension on the connection, at least the minimum design action"))
			}
			check = check.With("T", "F")
		}
	}
	s.Check(check)
}

// fits holds the connections of the two ends apart. One that the designer laid out is refused if they meet.
func (b *bar) fits(s *sheet.Sheet, key string, overlap float64, chosen bool) {
	if b.Length == 0 || 2*overlap <= b.Length {
		return
	}
	message := "the two end connections, each " + unit.MM.Format(overlap) + " long, do not fit in a length of " + unit.MM.Format(b.Length)
	if !chosen {
		s.Refuse(key, message, "shorten the connection, or check the length")
	}
	s.Require(false, "connection.room", "Room for the connections", sheet.NoClause, "Use a shorter connection: "+message+".")
}
