package engine_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/casefile"
)

// withTable runs a source beside one table, t.csv.
func withTable(t *testing.T, source, table string) *casefile.Case {
	t.Helper()
	folder := t.TempDir()
	for name, text := range map[string]string{"job.steel": source, "t.csv": table} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return casefile.FromFile(filepath.Join(folder, "job.steel"))
}

// verdicts writes out each item's section and checks and, if asked, its inputs.
func verdicts(t *testing.T, c *casefile.Case, inputs bool) string {
	t.Helper()
	if c.Faults.HasErrors() {
		t.Fatal(c.Faults)
	}
	var text strings.Builder
	for _, it := range c.Record.Items() {
		fmt.Fprintln(&text, it.Kind, it.Name, it.Title, it.Section, it.Status, it.Notes)
		for _, check := range it.Checks {
			fmt.Fprintf(&text, "%s %.8g %.8g\n", check.ID, check.Demand, check.Capacity)
		}
		for _, in := range it.Inputs {
			if inputs {
				fmt.Fprintln(&text, in.Label, in.Value, in.Origin)
			}
		}
	}
	return text.String()
}

func TestAScheduleGivesWhatTypingWould(t *testing.T) {
	want := verdicts(t, casefile.FromText(`
		tie T1 "Brace, east" { section = lightest ISA; length = 2.4 m; gusset = 8 mm; load dead = 60.5 kN; load wind_left = 130000 N
			bolts { size = M20; grade = 8.8 }; note "See #4" }
		tie T2 { like = T1; length = 3100 mm; load dead = 20 kN }
		column C1 { section = ISHB 250; length = 4 m; ends = fixed, pinned; load dead = 300 kN; moment_z dead = 10 kNm, -5.5 kNm }`), true)
	for name, table := range map[string]string{
		"commas": `name,kind,like,title,section,length (m),gusset,dead (kN),wind_left (N),bolts.size,bolts.grade,ends,moment_z dead (kNm),note,S.No
T1,tie,,"Brace, east",lightest ISA,2.4,8 mm,60.5,"1,30,000",M20,8.8,,,See #4,1
T2,,T1,,,3100 mm,,20,-,,,,,,2
C1,column,,,ISHB 250,4,,300,,,,"fixed, pinned","10, -5.5",,3`,
		"semicolons": `Members of bay 2

MARK;Kind;Like;Description;Section;Length [M];Gusset mm;Dead load;WindLeft;Bolt size;Bolt Grade;Ends;Moment Z DL;Remarks
;;;;;;;KN;N;;;;kNm;
T1;Tie;;Brace, east;lightest ISA;2,4;8;60,5;130 000;M20;8,8;;;See #4
T2;;T1;;;3100 mm;;20;;;;;;
C1;COLUMN;;;ISHB 250;4;;300;;;;fixed, pinned;10, -5,5;`,
	} {
		if got := verdicts(t, withTable(t, `schedule "t.csv" { ignore = "S. No." }`, table), true); got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
	}
}

const (
	staad  = "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n"
	sap    = "Frame,Station (m),OutputCase,CaseType,StepType,StepNum,P (kN),V2 (kN),V3 (kN),T (kNm),M2 (kNm),M3 (kNm)\n"
	column = "column C { section = ISHB 250; length = 3 m; ends = pinned, pinned; %s }\n"
)

func TestImportedForcesGiveWhatTypingWould(t *testing.T) {
	for name, c := range map[string]struct{ cases, table, typed string }{
		"STAAD.Pro: like signs are double curvature": {`case "1" = dead; case "2" = dead; case "3" = live`,
			staad + "7,1,3,100,8,0,0,2,14\n,,4,-100,-8,0,0,-2,10\n" + "7,2,3,50,0,0,0,0,0\n,,4,-50,0,0,0,0,0\n7,3,3,300,0,0,0,0,0\n,,4,-300,0,0,0,0,0\n",
			"load dead = 150 kN; load live = 300 kN; moment_z dead = 10 kNm, -14 kNm; moment_y dead = -2 kNm, -2 kNm"},
		"SAP2000: a straight line": {`case "U" = design`,
			sap + "7,3,U,,,,-400,0,0,0,0,-10\n7,1.5,U,,,,-400,0,0,0,0,10\n7,0,U,,,,-400,0,0,0,0,30\n",
			"load design = 400 kN; moment_z design = -10 kNm, 30 kNm"},
		"a peak between the ends acts all along": {`case "U" = design`,
			sap + "7,0,U,,,,-400,0,0,0,0,0\n7,1.5,U,,,,-400,0,0,0,0,25\n7,3,U,,,,-400,0,0,0,0,0\n",
			"load design = 400 kN; moment_z design = 25 kNm, 25 kNm"},
		"an envelope pairs the worst of each": {`case "U" = design`,
			sap + "7,0,U,,Max,,-100,0,0,0,0,30\n7,3,U,,Max,,-100,0,0,0,0,5\n7,0,U,,Min,,-400,0,0,0,0,0\n7,3,U,,Min,,-400,0,0,0,0,0\n",
			"load design = 400 kN; moment_z design = 30 kNm, 30 kNm"},
		"steps of wind are alternatives": {`case "W" = wind`,
			sap + "7,0,W,,Step By Step,1,-100,0,0,0,0,0\n7,0,W,,Step By Step,2,-200,0,0,0,0,0\n",
			"load wind_1 = 100 kN; load wind_2 = 200 kN"},
	} {
		got := withTable(t, `forces "t.csv" { `+c.cases+" }\n"+fmt.Sprintf(column, "member = 7"), c.table)
		want := casefile.FromText(fmt.Sprintf(column, c.typed))
		if got, want := verdicts(t, got, false), verdicts(t, want, false); got != want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
	}
}

// Each row passes alone; the axial force of one with the moment of the other would not.
func TestOnlyForcesThatActTogetherAreCheckedTogether(t *testing.T) {
	rows := "7,0,A,,,,-1000,0,0,0,0,0\n7,3,A,,,,-1000,0,0,0,0,0\n7,0,B,,,,-10,0,0,0,0,100\n7,3,B,,,,-10,0,0,0,0,100\n"
	job := `forces "t.csv" { others = design }` + "\n" + fmt.Sprintf(column, "member = 7")
	apart := withTable(t, job, sap+rows).Record.Items()[0]
	if apart.Status != record.Pass || !strings.Contains(apart.Headline.Combination, "rows ") {
		t.Errorf("apart: %v under %q", apart.Status, apart.Headline.Combination)
	}
	together := withTable(t, job, sap+rows+"7,0,C,,,,-1000,0,0,0,0,100\n7,3,C,,,,-1000,0,0,0,0,100\n").Record.Items()[0]
	if want := "C at member 7, 0 m (rows 6, 7)"; together.Status != record.Fail || together.Headline.Combination != want {
		t.Errorf("together: %v under %q", together.Status, together.Headline.Combination)
	}
}

func TestFaultsInTablesAreNamed(t *testing.T) {
	const schedule, dead = `schedule "t.csv"`, `forces "t.csv" { case "1" = dead }` + "\n"
	member, pair := fmt.Sprintf(column, "member = 7"), "7,1,3,100,0,0,0,0,0\n,,4,-100,0,0,0,0,0\n"
	for _, c := range []struct{ source, table, want string }{
		{schedule, "name,kind,lenght (m)\nT1,tie,2\n", `t.csv:1:3: row 1, column "lenght": unknown column did you mean length?`},
		{schedule, "name,kind,section,length\nT1,tie,flat 50x6,2\n", "t.csv:2:4: "},
		{schedule, "name,kind,section,length (kN)\nT1,tie,flat 50x6,2\n", "t.csv:2:4: "},
		{schedule, "name,kind,section,span (m)\nT1,tie,flat 50x6,2\n", "t.csv:2:4: "},
		{schedule, "name;kind;section;dead (kN)\nT1;tie;flat 50x6;1,234\n", "t.csv:2:4: "},
		{schedule, "name,kind,section\n,tie,flat 50x6\n", "t.csv:2:1: "},
		{schedule, "name,kind,section\nT1,tie,flat 50x6\nT1,tie,flat 50x6\n", "t.csv:3:1: the name T1 is given twice"},
		{schedule, "name,kind\n", "no rows"},
		{dead + fmt.Sprintf(column, "member = 7, 8"), staad + pair, "member 8 is missing from t.csv"},
		{dead + fmt.Sprintf(column, "member = 7; load dead = 1 kN"), staad + pair, "cannot be given with member"},
		{dead + member, staad + pair + "7,2,3,1,0,0,0,0,0\n,,4,-1,0,0,0,0,0\n", `"2", at row 4 of t.csv, is not mapped`},
		{dead + member, strings.Replace(staad, "Fx kN", "Fx", 1) + pair, `t.csv:1:4: row 1, column "Fx": the column has no unit`},
		{dead + member, strings.Replace(staad, "Mz kNm", "Mz kN", 1) + pair, "not a unit of a moment"},
		{dead + member, staad + "7,1,4,-100,0,0,0,0,0\n", "one row for each of its two nodes"},
		{dead + member, sap + "7,0,1,,Max,,5,0,0,0,0,0\n", "greatest and least"},
		{`forces "t.csv" { case "2" = dead }`, staad + pair, `no load case "2"`},
		{`forces "t.csv" { others = design }` + "\n" + member, staad + pair + "7,2,4,1,0,0,0,0,0\n,,3,-1,0,0,0,0,0\n", "in another order"},
		{`forces "t.csv" { others = design }` + "\n" + member, staad + pair + "8,2,3,1,0,0,0,0,0\n,,4,-1,0,0,0,0,0\n", `no rows for the case "2"`},
		{`forces "t.csv" { others = design }`, sap + "7,0,DEAD,LinStatic,,,5,0,0,0,0,0\n", "is not mapped"},
		{`forces "t.csv" { case "D" = design }`, sap + "7,0,D,LinStatic,,,5,0,0,0,0,0\n", "warning: the table gives"},
		{member, "", "no such table"},
	} {
		faults := withTable(t, c.source, c.table).Faults
		if len(faults) != 1 || !strings.Contains(faults[0].Error()+" "+faults[0].Hint, c.want) {
			t.Errorf("%s with %q: got %v, want %s", c.source, c.table, faults, c.want)
		}
	}
}

func TestARowOfUnitsMayHoldOtherWords(t *testing.T) {
	const rows = "Frame,Station,OutputCase,P,V2,M3,Remark\nText,m,Text,KN,KN,KN-m,optional\n1,0,U,50,0,0,a\n1,2,U,50,0,0,b\n"
	got := withTable(t, `forces "t.csv" { case "U" = design }; tie T { section = rod 20; member = 1 }`, rows)
	if want := casefile.FromText("tie T { section = rod 20; load design = 50 kN }"); verdicts(t, got, false) != verdicts(t, want, false) {
		t.Error(verdicts(t, got, false))
	}
}
