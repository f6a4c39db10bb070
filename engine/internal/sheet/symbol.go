package sheet

import "strings"

// Subscripted adds letters to a symbol's subscript: lambda becomes lambda_z, and f_cd becomes f_cdz.
func Subscripted(symbol, letters string) string {
	if letters == "" || strings.Contains(symbol, "_") {
		return symbol + letters
	}
	return symbol + "_" + letters
}

// Subscripted adds letters to the subscript of the rule's symbol, and words that explain them to its description.
func (r Rule) Subscripted(letters, words string) Rule {
	return r.As(Subscripted(r.symbol, letters)).Described(r.description + ", " + words)
}
