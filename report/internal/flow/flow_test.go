package flow

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"github.com/steelcalc/steelcalc/fonts"
	"github.com/steelcalc/steelcalc/report/internal/ink"
	"github.com/steelcalc/steelcalc/report/internal/prose"
)

func TestPaginate(t *testing.T) {
	plain := func(height float64) Block { return Block{Height: height} }
	kept := func(height float64) Block { return Block{Height: height, Keep: true} }
	run := func(blocks ...Block) Run { return Run{Blocks: blocks} }
	for name, c := range map[string]struct {
		runs []Run
		want []Page
	}{
		"space is dropped at the top of a page": {
			[]Run{run(plain(60), Block{Height: 40, Before: 1})}, []Page{{{0, 0, 1, 0}}, {{0, 1, 2, 0}}}},
		"a heading goes with what follows": {
			[]Run{run(plain(70), kept(10), plain(25))}, []Page{{{0, 0, 1, 0}}, {{0, 1, 3, 0}}}},
		"more than a page is broken although it is kept": {
			[]Run{run(plain(10), kept(60), kept(60), plain(10))}, []Page{{{0, 0, 2, 0}}, {{0, 2, 4, 0}}}},
		"a table's head is repeated": {
			[]Run{run(kept(10), Block{Height: 80, Head: 1}, Block{Height: 30, Head: 2})},
			[]Page{{{0, 0, 2, 0}}, {{0, 0, 1, 0}, {0, 2, 3, 10}}}},
		"a run that fits needs no more room": {
			[]Run{run(plain(70)), {Blocks: []Block{plain(20)}, Room: 0.5}}, []Page{{{0, 0, 1, 0}, {1, 0, 1, 70}}}},
		"a run without its room takes its lead to the next page": {
			[]Run{run(plain(70)), {Blocks: []Block{plain(5)}, Leads: true}, {Blocks: []Block{plain(20), plain(20)}, Room: 0.5}},
			[]Page{{{0, 0, 1, 0}}, {{1, 0, 1, 0}, {2, 0, 2, 5}}}},
	} {
		if got := Paginate(c.runs, 100); !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestLongTableKeepsEveryRowUnderAHead(t *testing.T) {
	style := ink.Style{Face: fonts.Serif, Size: 10}
	table := &Table{Columns: []Column{{Title: prose.Typed("Head")}}, Head: style, Body: style}
	var want, got []string
	for i := range 50 {
		want = append(want, fmt.Sprint(i))
		table.Rows = append(table.Rows, Row{Cells: []prose.Text{prose.Typed(want[i])}})
	}
	g := NewGalley(200, 100)
	g.Table(table)
	for _, page := range Paginate([]Run{{Blocks: g.Blocks}}, 100) {
		var lines []string
		for _, slice := range page {
			for b := range slice.Tops(g.Blocks) {
				lines = append(lines, g.Pad.Part(g.Blocks[b].Marks).Texts[0].String)
			}
		}
		if lines[0] != "Head" || len(lines) < 3 {
			t.Errorf("a page holds %v", lines)
		}
		got = append(got, lines[1:]...)
	}
	if !slices.Equal(got, want) {
		t.Errorf("rows %v", got)
	}
}
