package fonts

import _ "embed" // for the font file

//go:embed fences.ttf
var fences []byte

// Fences gives a font from which a browser builds brackets and roots of any height. The caller must not change it.
func Fences() []byte { return fences }
