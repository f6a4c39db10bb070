package mathset

import (
	"strings"
	"unicode/utf8"

	"github.com/steelcalc/steelcalc/fonts"
)

var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
	"iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ",
	"tau": "τ", "upsilon": "υ", "phi": "ϕ", "chi": "χ", "psi": "ψ", "omega": "ω",
	"Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Xi": "Ξ", "Pi": "Π", "Sigma": "Σ", "Phi": "Φ",
	"Psi": "Ψ", "Omega": "Ω",
}

// Symbol is a name as it is printed: "W.sigma_bc_cal" is "W.", "σ" and "bc,cal".
type Symbol struct{ Owner, Letters, Subscript string }

// Spell splits a name into its printed parts.
func Spell(name string) Symbol {
	dot := strings.LastIndexByte(name, '.') + 1
	owner, name := name[:dot], name[dot:]
	letters, subscript, found := strings.Cut(name, "_")
	if found && (letters == "" || strings.HasSuffix(name, "_") || strings.Contains(name, "__")) {
		return Symbol{Owner: owner, Letters: name}
	}
	if !strings.Contains(subscript, "_") {
		return Symbol{owner, lettered(letters), lettered(subscript)}
	}
	parts := strings.Split(subscript, "_")
	for i, part := range parts {
		parts[i] = lettered(part)
	}
	return Symbol{owner, lettered(letters), strings.Join(parts, ",")}
}

func lettered(word string) string {
	if len(word) > 1 {
		if letter, ok := greek[word]; ok {
			return letter
		}
	}
	return word
}

// wordy reports whether a name is printed as more than one letter, and so would run into a neighbour.
func wordy(name string) bool {
	symbol := Spell(name)
	return symbol.Owner != "" || utf8.RuneCountInString(symbol.Letters) > 1
}

// symbol sets a name, and also gives where its letters end, which is where a power goes.
func (s *Setter) symbol(name string, c context) (box Box, lettersEnd float64) {
	symbol := Spell(name)
	box = s.empty()
	if symbol.Owner != "" {
		s.extend(&box, 0, s.sign(symbol.Owner, c))
	}
	s.extend(&box, 0, s.italic(symbol.Letters, c))
	lettersEnd = box.Width
	if symbol.Subscript != "" {
		last, _ := utf8.DecodeLastRuneInString(symbol.Letters)
		_, overhang := fonts.SerifItalic.Overhang(last)
		s.place(&box, s.sign(symbol.Subscript, c.script()), lettersEnd-c.em(overhang), c.em(0.19))
		box.Width += c.em(0.03)
	}
	return box, lettersEnd
}

// italic sets letters with room for the parts that lean out.
func (s *Setter) italic(letters string, c context) Box {
	first, _ := utf8.DecodeRuneInString(letters)
	last, _ := utf8.DecodeLastRuneInString(letters)
	if first >= 'Α' && first <= 'Ω' { // Greek capitals stand upright
		return s.sign(letters, c)
	}
	left, _ := fonts.SerifItalic.Overhang(first)
	_, right := fonts.SerifItalic.Overhang(last)
	box := s.empty()
	s.extend(&box, c.em(left*0.7), s.text(letters, c.In(fonts.SerifItalic)))
	box.Width += c.em(right)
	return box
}
