package column

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/compression"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/loads"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/section"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// frame is a laced or battened column, as seen on one of its open faces.
type frame struct {
	column
	key      string // "lacing" or "battens"
	strength string // the symbol of the column's
	rated    bool   // there is no load: the joining is sized for that strength

	piece      *section.Section // one component
	components int              // as many as there are open faces
	centres    float64          // between the components' centroids
	clear      float64          // between the inner edges of their flanges
	toesIn     bool
}

func (c column) frame(s *sheet.Sheet, key, strength string) frame {
	f := frame{column: c, key: key, strength: strength, rated: len(c.combinations) == 0, components: len(c.sec.Parts)}
	if !f.measure() {
		s.Refuse(key, key+" is covered for two like channels or I-sections side by side, or four equal angles in a square; "+c.sec.Name+" is neither",
			"use a pair such as 2 ISMC 300, or a section block with such parts")
	}
	if f.clear <= 0 {
		s.Refuse("spacing", "the components touch, so there is no gap for "+key+" to span", "give a wider spacing, or remove "+key)
	}
	return f
}

// measure reads the geometry off the section, and reports whether it is a form that is covered.
func (f *frame) measure() bool {
	sec := f.sec
	if sec.Shape != section.Pair && sec.Shape != section.BuiltUp || sec.Izy != 0 || !same(sec.Left, sec.Right) {
		return false
	}
	f.piece, f.centres = sec.Parts[0].Section, 2*math.Abs(sec.Parts[0].Across)
	f.clear = sec.B - 2*f.piece.B
	heelOutward := same(sec.Right, f.centres/2+f.piece.Left)
	each := func(fits func(section.Part) bool) bool {
		return !slices.ContainsFunc(sec.Parts, func(p section.Part) bool {
			return p.Section.Dimensions != f.piece.Dimensions || !same(2*math.Abs(p.Across), f.centres) || !fits(p)
		})
	}
	switch f.piece.Shape {
	case section.Channel, section.I:
		f.toesIn = heelOutward && f.piece.Shape == section.Channel
		return f.components == 2 && each(func(p section.Part) bool { return p.Up == 0 && math.Mod(p.Turn, 180) == 0 })
	case section.Angle:
		f.toesIn = true
		return f.components == 4 && f.piece.D == f.piece.B && heelOutward && same(sec.Top, sec.Right) && same(sec.Bottom, sec.Right) &&
			each(func(p section.Part) bool { return same(2*math.Abs(p.Up), f.centres) })
	default:
		return false
	}
}

func same(a, b float64) bool { return math.Abs(a-b) < 0.01 }

// rule and criterion cite a rule that both codes have from the item's own.
func (f frame) rule(r sheet.Rule) sheet.Rule {
	if f.limitState() {
		return r
	}
	return r.Per(is800_1984.CompressionClause)
}

func (f frame) criterion(c sheet.Criterion) sheet.Criterion {
	if f.limitState() {
		return c
	}
	return c.Per(is800_1984.CompressionClause)
}

// carries checks a force, which has the given symbol, against a strength. With no load, that is only rated.
func (f frame) carries(s *sheet.Sheet, force string, c sheet.Criterion) {
	if !f.rated {
		s.Check(c)
		return
	}
	if !s.Passes(func(trial *sheet.Sheet) { trial.Check(c) }) {
		s.Warn(sheet.NoClause, "The %s, as given, cannot serve the column at its full strength.", f.key)
	}
	unloaded := s.Scope()
	unloaded.Unloaded(force)
	unloaded.Check(c)
}

// loaded is the frame as a search sees it: with every force checked, though the item is only rated.
func (f frame) loaded() frame {
	f.rated = false
	return f
}

// spanned lists the axes whose moments the lacing or battens carry across.
func (f frame) spanned() []compression.Axis {
	if f.components == 4 {
		return bothAxes
	}
	return []compression.Axis{compression.Y}
}

// showShear binds V_t, under the combination that makes it greatest.
func (f frame) showShear(s *sheet.Sheet) {
	s.Given("L", f.height(), unit.MM, "Length of the column")
	if f.rated {
		s.Say(sheet.Choice, "With no load, the forces are those at the column's full strength.")
		s.Evaluate(f.rule(is800_2007.TransverseShear).With("P", f.strength))
		return
	}
	axes := f.spanned()
	under := func(s *sheet.Sheet, i int) float64 {
		return f.shearUnder(s, f.combinations[i/len(axes)], axes[i%len(axes)])
	}
	under(s, greatest(s, len(f.combinations)*len(axes), under))
	if !f.limitState() && slices.ContainsFunc(f.combinations, loads.Combination.WindOrEarthquake) {
		s.Say(sheet.Choice, "The permissible stresses of the %s are not raised for wind or earthquake.", f.key)
	}
}

func (f frame) shearUnder(s *sheet.Sheet, in loads.Combination, axis compression.Axis) float64 {
	s.Under(in.Name)
	switch thrust := in.Total(f.thrust); {
	case thrust <= 0:
		s.Given("P", 0, unit.KN, "No compression, "+in.Name)
	case in.Name != f.pushed.Name:
		in.Record(s, compression.Thrust(f.thrust))
	}
	if !bends(in, f.about(axis)) {
		return s.Evaluate(f.rule(is800_2007.TransverseShear))
	}
	loading{column: f.column, Combination: in}.showShear(s, axis)
	return s.Evaluate(f.rule(is800_2007.TransverseWithShear).With("V", axis.Of("V")))
}

// greatest finds which of n cases gives the greatest value, without recording them.
func greatest(s *sheet.Sheet, n int, value func(trial *sheet.Sheet, i int) float64) (at int) {
	most := math.Inf(-1)
	for i := 0; i < n && n > 1; i++ {
		s.Compute(func(trial *sheet.Sheet) {
			if v := value(trial, i); v > most {
				at, most = i, v
			}
		})
	}
	return at
}

// showComponent binds the sizes of a component that the rules read.
func (f frame) showComponent(s *sheet.Sheet) {
	s.Given("h", f.centres, unit.MM, "Spacing of the centroids")
	s.Given("B_f", f.piece.B, unit.MM, "Flange width of a component")
	s.Given("r_c", f.piece.RMin, unit.MM, "Least radius of a component")
}

// checkComponent holds the slenderness of a component, over the length C, to SR_cmax.
func (f frame) checkComponent(s *sheet.Sheet, remedy string) {
	s.Evaluate(is800_2007.ComponentSlenderness)
	clause := is800_2007.LacingClause
	if f.Battens != nil {
		clause = is800_2007.BattenClause
	}
	s.Check(is800_2007.ComponentStocky.Per(compression.Per(s, clause)).Remedy(remedy))
}

var chordHolds = sheet.Strength("component.buckling", "P_1 <= P_d", "Component buckling", sheet.Choice)

// checkChord checks the component that a moment adds thrust to, for buckling over the length C.
func (f frame) checkChord(s *sheet.Sheet) {
	bent := slices.DeleteFunc(slices.Clone(f.bent), func(in loads.Combination) bool {
		return !slices.ContainsFunc(f.spanned(), func(axis compression.Axis) bool { return bends(in, f.about(axis)) })
	})
	if len(bent) == 0 {
		return
	}
	s = s.Scope()
	s.Heading("Buckling of one component")
	force := func(s *sheet.Sheet, i int) float64 { return f.chordForce(s, bent[i]) }
	force(s, greatest(s, len(bent), force))
	s.Evaluate(chordArea)
	capacity, _ := axialStrength(s, "SR_c", "A_1")
	s.Check(chordHolds.With("P_d", capacity))
}

var chordArea = sheet.Define("A_1", "A_e / n_c", unit.MM2, "Effective area of one component", sheet.NoClause)

func (f frame) chordForce(s *sheet.Sheet, in loads.Combination) float64 {
	l, text := loading{column: f.column, Combination: in}, "P / n_c"
	in.Record(s, compression.Thrust(f.thrust))
	for _, axis := range f.spanned() {
		if bends(in, f.about(axis)) {
			l.showMoment(s, axis)
			text += " + 2 * " + axis.Of("M") + " / (n_c * h)"
		}
	}
	s.Given("n_c", float64(f.components), unit.None, "Number of components")
	return s.Evaluate(sheet.Compose("P_1", text, unit.KN, "Thrust in one component", sheet.NoClause))
}

// choose returns the first candidate that passes. If none does, it is the first that is strong enough, or
// else the one that comes nearest.
func choose[T any](s *sheet.Sheet, candidates []T, rules func(trial *sheet.Sheet, candidate T)) T {
	if len(candidates) == 1 {
		return candidates[0]
	}
	for _, candidate := range candidates {
		if s.Passes(func(trial *sheet.Sheet) { rules(trial, candidate) }) {
			return candidate
		}
	}
	nearest, least := candidates[0], math.Inf(1)
	for i := 0; i < len(candidates) && least > 1; i++ {
		if o := s.Try(func(trial *sheet.Sheet) { rules(trial, candidates[i]) }); o.Utilisation < least {
			nearest, least = candidates[i], o.Utilisation
		}
	}
	return nearest
}

// orElse is the size that the designer gave, or else the sizes to try.
func orElse(given float64, sizes ...float64) []float64 {
	if given > 0 {
		return []float64{given}
	}
	return sizes
}

// showSize shows a size of the lacing or battens as given or as chosen. key is empty for one that cannot be given.
func (f frame) showSize(s *sheet.Sheet, symbol string, given, value float64, in unit.Unit, key, label string) {
	if given > 0 {
		s.Given(symbol, value, in, label)
		return
	}
	s.Choose(symbol, value, in, label)
	if key != "" && s.Working() {
		s.Input(design.Chosen, f.key+"."+key, label, in.Format(value))
	}
}
