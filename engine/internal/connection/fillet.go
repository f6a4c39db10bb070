package connection

import (
	"math"
	"slices"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/internal/is800_1984"
	"github.com/steelcalc/steelcalc/engine/internal/is800_2007"
	"github.com/steelcalc/steelcalc/engine/internal/sheet"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/engine/unit"
)

// Parts are what a fillet weld joins.
type Parts struct {
	Block         string  // the block that holds the welds, with its dot: "battens."; empty at the top
	Thinner       float64 // of the two parts
	Thicker       float64
	Square, Round float64 // the thickness of a square edge or a rounded toe that the weld runs along; 0 if none
}

// Fillet is a fillet weld of a settled size.
type Fillet struct {
	Size float64
	Key  string // of its block in the source: "welds"

	welds *design.Welds
	parts Parts
	code  design.Code
}

// The two codes size fillets by the same rules.
var (
	filletThroat = sheet.Define("t_t", "K_w * s_w", unit.MM, "Throat", is800_2007.ThroatClause)
	weldValue    = sheet.Define("q_w", "t_t * f_wd", unit.NPerMM, "Strength per length", is800_2007.WeldStrengthClause)
	longValue    = sheet.Define("q_w", "beta_lw * t_t * f_wd", unit.NPerMM, "Strength per length", is800_2007.WeldStrengthClause)
	cappedSize   = sheet.Define("s_min", "min(s_tab, t_thin)", unit.MM, "Least size, no more than the thinner part", is800_2007.LeastFilletClause)
	atSquareEdge = sheet.Define("s_max", "t_e - 1.5 mm", unit.MM, "Greatest size at a square edge", is800_2007.GreatestFilletClause)
	atRoundedToe = sheet.Define("s_max", "0.75 * t_e", unit.MM, "Greatest size at a rounded toe", is800_2007.GreatestFilletClause)
	lengthToLay  = sheet.Define("L_lay", "L + 2 * s_w", unit.MM, "Length to be laid", is800_2007.WeldLengthClause)

	bigEnough   = sheet.Detailing("size_min", "s_w >= s_min", "Least weld size", is800_2007.LeastFilletClause)
	smallEnough = sheet.Detailing("size_max", "s_w <= s_max", "Greatest weld size", is800_2007.GreatestFilletClause)
	thinEnough  = sheet.Detailing("throat_max", "t_t <= 0.7 * t_thin", "Greatest throat", is800_2007.ThroatLimitClause)
	longEnough  = sheet.Detailing("length_min", "L >= 4 * s_w", "Least weld length", is800_2007.WeldLengthClause)
)

// leastThroat is the throat below which a fillet draws a warning, and smallestFillet the least size.
const leastThroat, smallestFillet = 3.0, 3.0

var filletSizes = []float64{3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20}

// FilletSizes lists the sizes to try, the most usual first: the designer's if there is one, or else the
// shop sizes that meet every rule, from 5 mm up. If none does, it is the one size that comes nearest.
func FilletSizes(s *sheet.Sheet, w *design.Welds, parts Parts) []float64 {
	if w.Size > 0 {
		return []float64{w.Size}
	}
	var sizes []float64
	for _, size := range filletSizes {
		if s.Passes(func(trial *sheet.Sheet) { NewFillet(trial, w, parts, size).Detail(trial) }) {
			sizes = append(sizes, size)
		} else if len(sizes) > 0 {
			break
		}
	}
	if len(sizes) == 0 {
		return []float64{max(smallestFillet, math.Ceil(min(tabulatedSize(parts.Thicker), parts.Thinner)))}
	}
	full, _ := slices.BinarySearch(sizes, 5)
	return sizes[min(full, len(sizes)-1):]
}

// NewFillet shows the size s_w of a fillet, one of FilletSizes, and works out its throat t_t.
func NewFillet(s *sheet.Sheet, w *design.Welds, parts Parts, size float64) Fillet {
	f := Fillet{Size: size, Key: parts.Block + "welds", welds: w, parts: parts, code: s.Item().Code}
	if w.Size > 0 {
		s.Given("s_w", size, unit.MM, "Weld size")
	} else {
		s.Choose("s_w", size, unit.MM, "Weld size")
		if s.Working() {
			s.Input(design.Chosen, f.Key+".size", "Weld size", unit.MM.Format(size))
		}
	}
	factor, faces := f.throatFactor(s)
	s.LookUp("K_w", factor, unit.None, "Throat factor, faces at "+faces, f.Per(is800_2007.ThroatFactorClause))
	s.Evaluate(filletThroat.Per(f.Per(is800_2007.ThroatClause)))
	return f
}

var throatFactors = [...]struct {
	upTo, factor float64
	faces        string
}{{90, 0.70, "60° to 90°"}, {100, 0.65, "91° to 100°"}, {106, 0.60, "101° to 106°"}, {113, 0.55, "107° to 113°"}, {120, 0.50, "114° to 120°"}}

func (f Fillet) throatFactor(s *sheet.Sheet) (factor float64, faces string) {
	degrees := 90.0
	if f.welds.Angle != 0 {
		degrees = math.Round(unit.Deg.In(f.welds.Angle)*1e6) / 1e6
	}
	for _, row := range throatFactors {
		if degrees >= 60 && degrees <= row.upTo {
			return row.factor, row.faces
		}
	}
	s.Refuse(f.Key+".angle", "a fillet weld cannot join faces at "+unit.Deg.Format(f.welds.Angle), "the angle must lie between 60 deg and 120 deg")
	return 0, ""
}

// Per is a clause of the 2007 code on welds, or what stands for it under the 1984 code.
func (f Fillet) Per(in2007 record.Clause) record.Clause { return weldClause(f.code, in2007) }

func weldClause(code design.Code, in2007 record.Clause) record.Clause {
	if code == design.IS800_1984 {
		return is800_1984.WeldClause
	}
	return in2007
}

// Clause is the authority for checking a force against the weld's strength.
func (f Fillet) Clause() record.Clause { return f.Per(is800_2007.WeldStrengthClause) }

// stress is the symbol of the stress that the weld may carry.
func (f Fillet) stress() string {
	if f.code == design.IS800_1984 {
		return "tau_w"
	}
	return "f_wd"
}

// Strength works out q_w, the strength of a unit length. The joint's length along the force is 0 if the
// force is passed on bit by bit, as from a flange to a web. Under the 1984 code, raised means that wind
// or earthquake raises the permissible stress.
func (f Fillet) Strength(s *sheet.Sheet, jointLength float64, raised bool) float64 {
	rule := weldValue
	if f.code == design.IS800_1984 {
		is800_1984.FilletStress(s, f.welds.Site, raised)
	} else if is800_2007.FilletStress(s, f.welds.Site); is800_2007.LongWeld(s, f.Key+".side", jointLength) {
		rule = longValue
	}
	return s.Evaluate(rule.With("f_wd", f.stress()).Per(f.Clause()))
}

func tabulatedSize(thicker float64) float64 {
	switch {
	case thicker <= 10:
		return 3
	case thicker <= 20:
		return 5
	case thicker <= 32:
		return 6
	}
	return 10
}

// Detail checks the weld's size and throat, and shows t_thin, the thinner part.
func (f Fillet) Detail(s *sheet.Sheet) {
	s.Given("t_thin", f.parts.Thinner, unit.MM, "Thinner part")
	least, clause := tabulatedSize(f.parts.Thicker), f.Per(is800_2007.LeastFilletClause)
	description := ""
	if s.Working() {
		description = "Least size for a thicker part of " + unit.MM.Format(f.parts.Thicker)
	}
	if least > f.parts.Thinner && f.parts.Thinner >= smallestFillet {
		s.LookUp("s_tab", least, unit.MM, description, clause)
		s.Evaluate(cappedSize.Per(clause))
	} else {
		s.LookUp("s_min", least, unit.MM, description, clause)
	}
	s.Check(bigEnough.As(f.Key+".size_min", "Least weld size").Per(clause))
	f.detailEdge(s, atSquareEdge, f.parts.Square, "Thickness at the square edge")
	f.detailEdge(s, atRoundedToe, f.parts.Round, "Thickness at the rounded toe")
	s.Check(thinEnough.As(f.Key+".throat_max", "Greatest throat").Per(f.Per(is800_2007.ThroatLimitClause)))
	if throat := s.Value("t_t"); throat < leastThroat {
		s.Warn(f.Per(is800_2007.ThroatLimitClause), "The throat of %s is under the 3 mm that the code asks for. "+
			"The strength is worked on the actual throat.", unit.MM.Format(throat))
	}
	if f.parts.Thicker > 50 {
		s.Warn(clause, "A part over 50 mm thick needs special precautions in welding, such as preheating.")
	}
}

func (f Fillet) detailEdge(s *sheet.Sheet, rule sheet.Rule, thickness float64, description string) {
	if thickness == 0 {
		return
	}
	if thickness == f.parts.Thinner {
		rule = rule.With("t_e", "t_thin")
	} else {
		s.Given("t_e", thickness, unit.MM, description)
	}
	clause := f.Per(is800_2007.GreatestFilletClause)
	s.Evaluate(rule.Per(clause))
	s.Check(smallEnough.As(f.Key+".size_max", "Greatest weld size").Per(clause))
}

// DetailRun checks that a run, whose effective length the symbol holds, is long enough to count, and
// works out the length to be laid.
func (f Fillet) DetailRun(s *sheet.Sheet, symbol string) {
	clause := f.Per(is800_2007.WeldLengthClause)
	s.Check(longEnough.With("L", symbol).As(f.Key+".length_min", "Least weld length").Per(clause))
	s.Evaluate(lengthToLay.With("L", symbol).As(symbol + "_laid").Per(clause))
}

// Describe names the weld: "6 mm shop fillet welds".
func (f Fillet) Describe() string {
	if f.welds.Site {
		return unit.MM.Format(f.Size) + " site fillet welds"
	}
	return unit.MM.Format(f.Size) + " shop fillet welds"
}

// LeastLap works out L_lap_min, the least overlap of the parts, once Detail has shown the thinner.
func (f Fillet) LeastLap(s *sheet.Sheet) float64 {
	if f.code == design.IS800_1984 {
		return s.Evaluate(is800_1984.LeastLap)
	}
	return s.Evaluate(is800_2007.LeastLap)
}
