package layout

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/report/internal/canvas"
	"github.com/steelcalc/steelcalc/report/internal/content"
)

func TestOneMemberStaysShort(t *testing.T) {
	p := prove(t, sampleRecord(sampleItem("T1", 0.9)), content.Options{Version: "1.2.3"})
	if p.Count() > 2 || p.find("Tie T1: Bottom chord") != 0 || p.find("Contents") >= 0 || p.find("Seal") >= 0 {
		t.Errorf("%d sheets:%s", p.Count(), p.all())
	}
	// The hash of "abc" is the first example of FIPS 180-2.
	for _, want := range []string{"roof.steel:9", "SHA-256 ba7816bf8f01", "steelcalc 1.2.3", "assumed", "chosen", "overridden",
		"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"} {
		if p.find(want) < 0 {
			t.Errorf("no %q", want)
		}
	}
}

func TestContentsAndSummaryLeadToTheirSheets(t *testing.T) {
	r := sampleRecord(sampleItem("T1", 0.9), sampleItem("T2", 1.2), sampleItem("T3", 0.5))
	r.Project = sampleProject()
	p := prove(t, r, content.Options{})
	links := p.printed[1].Links
	if want := len(p.report.Parts) + 3; len(links) != want {
		t.Fatalf("%d links, want %d", len(links), want)
	}
	for i, part := range p.report.Parts {
		if sheet := p.find(numbered(part)); links[i].To.Page != sheet {
			t.Errorf("%s is on page %d, but its link leads to %d", part.Title, sheet, links[i].To.Page)
		}
	}
	for _, link := range links {
		if !slices.ContainsFunc(p.printed[1].Texts, func(text canvas.Text) bool {
			return text.String == strconv.Itoa(link.To.Page+1) && core(text).Overlaps(link.Area)
		}) {
			t.Errorf("the row at %v does not show sheet %d", link.Area, link.To.Page+1)
		}
	}
	if first := links[len(p.report.Parts)]; first.To.Page != p.find("3.2   Tie T2: Bottom chord") {
		t.Error("the summary does not start with the failure")
	}
	for n := 1; n < p.Count(); n++ {
		if p.find(fmt.Sprintf("%d of %d", n+1, p.Count())) != n || !strings.Contains(p.text(n), "J-2417") {
			t.Errorf("sheet %d has no title block", n+1)
		}
	}
	for _, mark := range p.Bookmarks() {
		if mark.Level == 2 && !strings.Contains(p.text(mark.To.Page), mark.Title) {
			t.Errorf("the bookmark %q leads to the wrong sheet", mark.Title)
		}
	}
}

func TestFailureShowsWhatIsTrueAndItsRemedy(t *testing.T) {
	text := prove(t, sampleRecord(sampleItem("T1", 1.2)), content.Options{}).all()
	for _, want := range []string{"\n360.0 kN\n>\nT\n", "\nUse at least 5 bolts.\n", "\nFAIL\n"} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q", want)
		}
	}
}

func TestBriefItemHasOnlyItsLine(t *testing.T) {
	brief := sampleItem("T2", 0.5)
	brief.Brief = true
	text := prove(t, sampleRecord(sampleItem("T1", 0.9), brief), content.Options{Summary: true}).all()
	if !strings.Contains(text, "\nT2\n") || strings.Contains(text, "Tie T2") || !strings.Contains(text, "summary report") {
		t.Error(text)
	}
}

func TestOnlyChangedItemsAreBarred(t *testing.T) {
	r := sampleRecord(sampleItem("T1", 0.9), sampleItem("T2", 0.5), sampleItem("T3", 0.5))
	p := prove(t, r, content.Options{Since: &content.Changes{Earlier: "revision A", Items: []content.Change{{Name: "T3", Text: "added"}}}})
	barred := func(n int) bool {
		return slices.ContainsFunc(p.printed[n].Paths, func(path canvas.Path) bool { return path.Points[0].X < marginLeft-5 })
	}
	if barred(p.find("3.1   Tie T1: Bottom chord")) || !barred(p.find("3.3   Tie T3: Bottom chord")) {
		t.Error("the bar is on the wrong sheet")
	}
	if p.find("Changed, added or removed since revision A: T3.") != 0 {
		t.Error("the cover does not list the change")
	}
}

func TestMissingCharacterIsNamedWithItsLine(t *testing.T) {
	it := sampleItem("T1", 0.9)
	it.Title = "छत"
	r := sampleRecord(it)
	r.Sources[0].Content = []byte("# छत\n\ntie T1 \"छत\" {}\n")
	p := prove(t, r, content.Options{})
	want := "roof.steel:3:9: warning: the report's fonts cannot set छ (U+091B), त (U+0924)"
	if got := p.Warnings(); len(got) != 1 || got[0].Error() != want {
		t.Errorf("got %v, want %s", got, want)
	}
	if !strings.Contains(p.all(), "[U+091B][U+0924]") {
		t.Error("the characters are not shown by their numbers")
	}
}

func TestOverlongTextStaysOnThePage(t *testing.T) {
	for _, long := range []string{strings.Repeat("many words ", 40), strings.Repeat("W", 300), strings.Repeat("very many words ", 900)} {
		it := sampleItem("T1", 1.2)
		it.Name, it.Title, it.Section, it.Summary, it.Notes, it.NotChecked = long, long, long, long, []string{long}, []string{long}
		it.Inputs[0].Value, it.Checks[0].Description, it.Checks[1].Remedy, it.Checks[1].Clause.Place = long, long, long, long
		step := sampleStep("T", "a * b")
		step.Description, step.Clause.Place = long, long
		it.Entries = append(it.Entries, step, record.Text{Text: long, Warning: true}, &record.Datum{Symbol: "x", Description: long, Value: kN("1")},
			&record.Table{Caption: long, Columns: []record.Column{{Title: "A"}, {Title: "B"}}, Rows: []record.Row{{Cells: []string{long, long}}}})
		r := sampleRecord(it)
		r.Parts = append(r.Parts, record.Part{Heading: long}, record.Part{Note: long})
		r.Project = design.Project{Declared: true, Paper: design.Letter, Title: long, Number: long, Firm: long, Client: long, PreparedBy: long,
			Revisions: []design.Revision{{Mark: long, Description: long}}}
		prove(t, r, content.Options{Version: long})
	}
}

func randomFormula(random *rand.Rand, depth int) string {
	if depth == 0 || random.IntN(8) == 0 {
		return []string{"a", "f_y", "gamma_m0", "2", "0.076", "a_long_name", "3 mm", "W.p_z", "pi"}[random.IntN(9)]
	}
	forms := []string{"(@ + @)", "(@ - @ + @)", "(@ * @)", "(@ * @ * @)", "(@ / @)", "(@)^2", "a^(@)", "(-@)", "sqrt(@)", "abs(@)", "ceil(@)",
		"min(@, @)", "sin(@)", "if(@ < 1, @, @)"}
	form := forms[random.IntN(len(forms))]
	for strings.Contains(form, "@") {
		form = strings.Replace(form, "@", randomFormula(random, depth-1), 1)
	}
	return form
}

func TestAnyFormulaFitsAndKeepsItsResult(t *testing.T) {
	const count = 300
	random, it := rand.New(rand.NewPCG(1, 2)), &record.Item{Name: "C", Kind: "calc"}
	for i := range count {
		it.Entries = append(it.Entries, sampleStep("x", randomFormula(random, 1+i%6)))
	}
	text := strings.ReplaceAll(prove(t, sampleRecord(it), content.Options{}).all(), "\n", " ")
	if got := strings.Count(text, "306.8"); got < count {
		t.Errorf("%d results are printed, want %d", got, count)
	}
}

func TestPartsThatAreSetAgainGiveTheSamePages(t *testing.T) {
	r := sampleRecord(sampleItem("T1", 0.9), sampleItem("T2", 1.2))
	p := prove(t, r, content.Options{})
	for n := range p.Count() { // printing them all has let go of their marks
		if !reflect.DeepEqual(p.Printer()(n), p.printed[n]) {
			t.Errorf("sheet %d differs", n+1)
		}
	}
}
