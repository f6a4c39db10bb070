package analysis

// state is the value of each diagram at one place.
type state [quantities]float64

// grid is a loaded beam, cut wherever a support, a load or the stiffness makes a change.
type grid struct {
	breaks   []float64
	nodes    []node // one for each break
	supports []int  // indices of breaks
}

// node is the loads at one break, and the piece that starts there.
type node struct {
	force, couple       float64
	intensity, gradient float64
	flexibility         float64 // 1 / EI
}

func (m *Model) newGrid(loads []Load) *grid {
	tolerance := m.tolerance()
	g := &grid{breaks: m.edges(), supports: make([]int, len(m.beam.Supports))}
	for _, s := range m.beam.Steps {
		g.breaks = include(include(g.breaks, s.From, tolerance), s.To, tolerance)
	}
	for _, l := range loads {
		g.breaks = include(include(g.breaks, l.from, tolerance), l.to, tolerance)
	}
	index := func(x float64) int {
		i, _ := locate(g.breaks, x, tolerance)
		return min(i, len(g.breaks)-1)
	}
	for i, s := range m.beam.Supports {
		g.supports[i] = index(s.At)
	}
	g.nodes = make([]node, len(g.breaks))
	for i := range len(g.breaks) - 1 {
		g.nodes[i].flexibility = 1 / m.stiffnessAt((g.breaks[i]+g.breaks[i+1])/2)
	}
	for _, l := range loads {
		switch l.kind {
		case point:
			g.nodes[index(l.from)].force += l.start
		case couple:
			g.nodes[index(l.from)].couple += l.start
		case spread:
			for i, end := index(l.from), index(l.to); i < end; i++ {
				g.nodes[i].intensity += l.intensity(g.breaks[i])
				g.nodes[i].gradient += l.gradient()
			}
		}
	}
	return g
}

func (g *grid) length(from, to int) float64 { return g.breaks[to] - g.breaks[from] }

// jump carries a state across the concentrated loads at break i.
func (g *grid) jump(i int, s state) state {
	s[Shear] -= g.nodes[i].force
	s[Moment] += g.nodes[i].couple
	return s
}

// march integrates from just right of one break to just left of another.
// It keeps the polynomials in r, unless that is nil.
func (g *grid) march(from, to int, s state, r *Result) state {
	for i := from; i < to; i++ {
		if i > from {
			s = g.jump(i, s)
		}
		s = g.cross(i, poly{g.nodes[i].intensity, g.nodes[i].gradient}, s, r)
	}
	return s
}

func (g *grid) marchUnloaded(from, to int, s state) state {
	for i := from; i < to; i++ {
		s = g.cross(i, poly{}, s, nil)
	}
	return s
}

// cross integrates the load on piece i four times over.
func (g *grid) cross(i int, load poly, s state, r *Result) state {
	p := load
	for q, factor := range (state{Shear: -1, Moment: 1, Slope: -g.nodes[i].flexibility, Deflection: 1}) {
		p = p.integral(s[q], factor)
		s[q] = p.at(g.length(i, i+1))
		if r != nil {
			r.curves[q].pieces[i] = p
		}
	}
	return s
}
