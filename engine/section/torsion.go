package section

import "math"

// torsionConstant is St Venant's constant of a plain shape.
func (s *Section) torsionConstant() float64 {
	switch s.Shape {
	case I, Channel, Tee:
		return flangedTorsion(s.Shape, s.Dimensions)
	case Angle:
		return (s.D + s.B - s.Tw) * cube(s.Tw) / 3
	case Round, CircularTube:
		return 2 * s.Iz
	case RectangularTube:
		// Bredt's formula, on the middle line of the wall.
		depth, width, radius := s.D-s.Tw, s.B-s.Tw, half(s.R1+s.R2)
		enclosed := mul(depth, width) - mul(4-math.Pi, square(radius))
		perimeter := mul(2, depth+width-mul(4-math.Pi, radius))
		return 4 * square(enclosed) * s.Tw / perimeter
	default:
		// The usual fit to St Venant's series, with its last term trimmed so
		// that a square is not overstated.
		ratio := s.Tw / s.D
		ends := mul(0.2101*ratio, 1-square(square(ratio))/12.2)
		return s.D * cube(s.Tw) * (1.0/3 - ends)
	}
}

// The coefficients of El Darwish and Johnston (1965) for the junction of a web
// and a flange, parallel and with a slope of 1 in 6. They multiply 1, x, y, xy
// and x², where x is the web's thickness and y the root radius over the flange's thickness.
var (
	teeJunction = [2][5]float64{{-.042, .2204, .1355, -.0865, -.0725}, {-.0836, .2536, .1268, -.0806, -.0858}}
	ellJunction = [2][5]float64{{-.0908, .2621, .1231, -.0752, -.0945}, {-.1325, .3015, .14, -.107, -.0956}}
)

// flangedTorsion follows El Darwish and Johnston: the plates, plus the
// junctions, less the free ends. A tee is half an I with one more free end.
func flangedTorsion(shape Shape, d Dimensions) float64 {
	f, w, r := flangeOf(shape, d), d.Tw, d.R1
	m := f.root + mul(r, math.Sqrt(1+square(f.taper))-f.taper)
	toeLoss := mul(.105+mul(.1, f.taper)+mul(.085, square(f.taper)), square(square(f.toe)))

	// circle is the diameter of the largest one that fits in the junction.
	fit, circle, ends := teeJunction, (square(m)+mul(w, r+mul(w, .25)))/(m+r), mul(2, toeLoss)
	if shape == Channel {
		fit, ends = ellJunction, toeLoss+mul(.105, square(square(f.root)))
		circle = 2 * (mul(2, r) + w + m - math.Sqrt(2*(mul(2, r)+w)*(r+m)))
	}
	x, y := w/f.root, r/f.root
	var parallel, sloped float64
	for i, term := range [...]float64{1, x, y, x * y, x * x} {
		parallel += mul(fit[0][i], term)
		sloped += mul(fit[1][i], term)
	}
	alpha := max(0, parallel+mul(6*f.taper, sloped-parallel))

	plate := (d.B-w)*(f.toe+f.root)*(square(f.toe)+square(f.root))/12 + w*cube(f.root)/3
	// Far outside the fitted range the ends could outweigh a stubby flange.
	oneFlange := max(0, plate+mul(alpha, square(square(circle)))-ends)
	if shape == Tee {
		return oneFlange + max(0, (d.D-f.root)*cube(w)/3-mul(.105, square(square(w))))
	}
	return mul(2, oneFlange) + (d.D-mul(2, f.root))*cube(w)/3
}

// warpingConstant is that of a plain shape. Only I-sections and channels have
// one worth counting.
func (s *Section) warpingConstant() float64 {
	switch s.Shape {
	case I:
		return s.Iy * square(s.D-s.Tf) / 4
	case Channel:
		return channelWarping(s.Dimensions)
	default:
		return 0
	}
}

// channelWarping integrates the sectorial coordinate along the middle lines of
// the walls. The handbook formula takes a flange of full width and even
// thickness, which overstates the result by up to a third; here the flange
// tapers, loses its rounded toe, and acts at the lever arm of its root.
func channelWarping(d Dimensions) float64 {
	// Thin-wall theory is still up to 2 % above finite elements for the listed channels.
	const margin = 0.97
	f := flangeOf(Channel, d)
	width, arm := d.B-half(d.Tw), d.D-f.root
	toeLoss := mul(1-math.Pi/4, square(d.R2))
	thickening := mul(f.taper, width) // from the toe to the middle of the web

	// The flange's area, and its first and second moments about the web.
	area := mul(width, f.toe+half(thickening)) - toeLoss
	first := mul(square(width), half(f.toe)+thickening/6) - mul(toeLoss, width)
	second := mul(cube(width), f.toe/3+thickening/12) - mul(toeLoss, square(width))
	return max(0, margin*half(square(arm))*(second-square(first)/(area+d.Tw*arm/6)))
}
