package figure

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

func TestMarksStayInTheBoxAndNoTextsOverlap(t *testing.T) {
	odd := []record.Figure{
		truss(60),
		{Caption: "a point", Shapes: []record.Shape{record.Circle{}}},
		{Caption: "long label", Shapes: []record.Shape{plate(record.Steel, 0, 0, 1, 1), record.Label{Text: strings.Repeat("long ", 60)}}},
		{Caption: "flat graph", Aspect: 0.5, Shapes: []record.Shape{record.Axes{Max: xy(5, 0)}}},
	}
	for _, f := range append(samples(), odd...) {
		for _, most := range []size{{490, 210}, {240, 150}, {100, 110}} {
			box := Draw(f, most.width, most.height)
			marks := box.Bounds()
			if !(box.Width <= most.width && box.Height <= most.height && marks.X > -0.01 && marks.Y > -0.01 &&
				marks.X+marks.Width < box.Width+0.01 && marks.Y+marks.Height < box.Height+0.01) {
				t.Errorf("%s in %v: marks %v in a box %g by %g", f.Caption, most, marks, box.Width, box.Height)
			}
			for i, a := range box.Texts {
				for _, b := range box.Texts[:i] {
					if a.Bounds().Grown(-0.15 * a.Size).Overlaps(b.Bounds().Grown(-0.15 * b.Size)) {
						t.Errorf("%s in %v: %q overlaps %q", f.Caption, most, a.String, b.String)
					}
				}
			}
			if !reflect.DeepEqual(box, Draw(f, most.width, most.height)) {
				t.Errorf("%s is drawn differently the second time", f.Caption)
			}
		}
	}
}

func TestADrawingIsToScaleWithYUpAndFillsItsRoom(t *testing.T) {
	box := Draw(bolted(), 240, 150)
	steel := box.Paths[1].Points // 260 by 100
	width, height := steel[1].X-steel[0].X, steel[0].Y-steel[3].Y
	if math.Abs(width/height-2.6) > 1e-9 {
		t.Errorf("the plate is %g by %g", width, height)
	}
	if box.Width < 200 {
		t.Errorf("the figure is only %g wide", box.Width)
	}
}

func TestEveryDimensionAndLabelIsWrittenAtFullSize(t *testing.T) {
	var written []string
	for _, text := range Draw(bolted(), 240, 150).Texts {
		written = append(written, text.String)
		if text.Size < numberStyle.Size {
			t.Errorf("%q is shrunk to %g", text.String, text.Size)
		}
		if upright := slices.Contains([]string{"8", "52", "100"}, text.String); text.Rotated != upright {
			t.Errorf("%q: rotated is %v", text.String, text.Rotated)
		}
	}
	slices.Sort(written)
	if want := []string{"100", "15", "185", "3 at 50", "35", "4 M20", "52", "8", "T", "block shear"}; !slices.Equal(written, want) {
		t.Errorf("got %q, want %q", written, want)
	}
}

func TestWideFiguresLineUp(t *testing.T) {
	span := func(f record.Figure) canvas.Rectangle {
		box := Draw(f, 490, 210)
		return (&canvas.Path{Points: box.Paths[0].Points}).Bounds()
	}
	if a, b := span(beam()), span(moments()); math.Abs(a.X-b.X) > 1e-6 || math.Abs(a.Width-b.Width) > 1e-6 {
		t.Errorf("the beam spans %v and its diagram %v", a, b)
	}
}

func TestStylesDifferWithoutColour(t *testing.T) {
	type look struct {
		width float64
		dash  [4]float64
		fill  int
	}
	seen := map[look]int{}
	for style, paint := range paints {
		l := look{paint.Width, paint.Dash, int(paint.Fill.G) / 16}
		if other, taken := seen[l]; taken {
			t.Errorf("styles %d and %d look alike in grey", other, style)
		}
		seen[l] = style
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		low, high, intervals float64
		want                 string
	}{{0, 250, 6, "0 50 100 150 200 250"}, {-0.25, 0.3, 6, "-0.2 -0.1 0 0.1 0.2 0.3"}, {3, 71, 4, "20 40 60"}, {1, 1, 5, ""}} {
		var got []string
		for _, m := range ticks(c.low, c.high, c.intervals) {
			got = append(got, m.text)
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%g to %g: got %v, want %s", c.low, c.high, got, c.want)
		}
	}
}

func BenchmarkDraw(b *testing.B) {
	f := bolted()
	for b.Loop() {
		Draw(f, 240, 150)
	}
}
