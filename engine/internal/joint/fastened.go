package joint

import (
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/connection"
	"github.com/steelcalc/steelcalc/engine/internal/plate"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/unit"
)

func (j splice) key() string           { return connection.KeyOf(j.Connection) }
func (j splice) layout() design.Layout { return connection.LayoutOf(j.Connection) }

// end is the thinner plate, and the fasteners that hold it.
func (j splice) end(s *sheet.Sheet) plate.End {
	end := plate.End{Face: plate.Face{Width: j.width, Thickness: "t", Pieces: 1, Seam: j.Seam}, Groups: 1, Compression: j.compressed}
	sizing := connection.Sizing{Thickness: j.thinner()}
	if !j.Seam {
		sizing.Edge = end.EdgeRoom(j.layout().Lines)
	}
	end.Fastener = connection.NewFastener(s, j.Connection, sizing)
	end.Plies = [...][]string{{"t", j.other()}, {"t", "t_c"}, {"t_c", "t", "t_c"}}[j.covers()]
	if j.covers() > 0 {
		end.Packing = j.thicker() - j.thinner()
	}
	return end
}

func (j splice) fastened(s *sheet.Sheet) string {
	s.Heading("Layout of the " + j.key())
	force, loaded := j.carried(s)
	g := j.end(s).Choose(s, func(trial *sheet.Sheet, g plate.Group) plate.Force {
		if loaded {
			return force
		}
		j.tear(trial, j.plies(trial, g)[0], g)
		return j.developed(trial, true, j.plateStrengths()...)
	}, func(trial *sheet.Sheet, g plate.Group) { j.perforated(trial, g, force, loaded) })
	g.Show(s)
	torn, force := j.perforated(s, g, force, loaded)

	s.Heading("Strength of the " + j.key())
	g.Check(s, force)
	s.Publish(connection.Results...)
	s.Publish("n_req", "P_f")
	s.Heading("Spacing of the " + j.key())
	g.Detail(s)
	if j.covers() == 2 && j.cover < j.usualCover()*j.thinner() {
		s.Warn(sheet.Practice, "Each cover is thinner than five eighths of the plate, which is the custom.")
	}
	j.sumUp(s, g, torn)

	s.Uses(g.Material(g.Count * min(j.covers()+1, 2)))
	j.takeOff(s, j.covers(), j.cover, 2*g.Overlap())
	j.takeOff(s, min(j.covers(), 1), g.Packing, g.Overlap())
	j.drawFastened(s, g, torn)
	return j.count(g)
}

func (j splice) count(g plate.Group) string {
	text := g.Describe(g.Count)
	if j.Seam {
		text += ", in each gauge of " + unit.MM.Format(j.width)
	}
	if j.covers() > 0 {
		text += ", on each side"
	}
	return text
}
