package read

import (
	"bytes"
	"fmt"
	"image"
	_ "image/jpeg" // the formats of a logo
	_ "image/png"

	"github.com/steelcalc/steelcalc/compiler/schema"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/section"
)

var (
	codeWords    = []string{design.IS800_2007.String(), design.IS800_1984.String()}
	codeSynonyms = map[string]string{"2007": codeWords[0], "1984": codeWords[1]}

	editions        = []section.Edition{section.IS808, section.SP6}
	editionWords    = []string{"IS 808:2021", "SP 6:1964"}
	editionSynonyms = map[string]string{"IS 808": editionWords[0], "2021": editionWords[0],
		"SP 6": editionWords[1], "SP 6(1)": editionWords[1], "SP 6(1):1964": editionWords[1], "1964": editionWords[1]}
)

var projectSchema = &schema.Block{
	Key: "project", Usage: `project "title" { }`,
	Help: "The job's particulars, for the cover and the title block, and the defaults of its items. It is optional.",
	Properties: []schema.Property{
		{Key: "code", Type: schema.Word, Words: codeWords, Synonyms: codeSynonyms, Default: codeWords[0], Help: "The edition of IS 800."},
		{Key: "steel", Label: "Steel", Type: schema.Reference, Words: gradeNames(), Default: "E250", Example: "E250", Help: "An IS 2062 grade, also by its old name such as Fe 410, or the name of a steel block."},
		{Key: "sections", Type: schema.Word, Words: editionWords, Synonyms: editionSynonyms,
			Help: "The edition that gives the dimensions of sections. The default is IS 808:2021 under the 2007 code and SP 6:1964 under the 1984 code. A section that it lacks is taken from the other, with a note."},
		{Key: "number", Aliases: []string{"job_number"}, Type: schema.Text, Help: "The job's number."},
		{Key: "client", Type: schema.Text, Help: "The client."},
		{Key: "location", Type: schema.Text, Help: "The site."},
		{Key: "firm", Type: schema.Text, Help: "The designer's firm."},
		{Key: "logo", Type: schema.Text, Example: `"logo.png"`, Help: "A PNG or JPEG file for the title block."},
		{Key: "prepared_by", Type: schema.Text, Help: "Who made the calculation."},
		{Key: "checked_by", Type: schema.Text, Help: "Who checked it."},
		{Key: "approved_by", Type: schema.Text, Help: "Who approved it."},
		{Key: "date", Type: schema.Date, Help: "The report's date: 2026-03-02, 02-03-2026 (day first) or 2 March 2026."},
		{Key: "paper", Type: schema.Word, Words: []string{"A4", "letter"}, Default: "A4", Help: "The size of the sheets."},
		{Key: "revision", Type: schema.Nested, Qualifier: schema.Name, Block: revisionSchema, Example: `date = 2026-03-02; by = "AB"`,
			Help: `One issue of the report, as in revision B "what changed" { }. The last is the current one.`},
		permissibleProperty,
	},
	Example: `project "Warehouse roof" {
  number      = "J-2417"
  code        = IS 800:2007 # or IS 800:1984
  steel       = E250
  prepared_by = "AB"
  date        = 2026-03-02
  revision A "First issue" { date = 2026-03-02; by = "AB" }
}
`}

var revisionSchema = &schema.Block{Key: "revision", Help: "One issue of the report.", Properties: []schema.Property{
	{Key: "date", Type: schema.Date, Help: "When it was issued."},
	{Key: "by", Type: schema.Text, Help: "Who made it."},
}}

// project is the defaults that items take.
type project struct {
	statement       *dsl.Statement
	block           *Block
	broken          bool // the defaults cannot be trusted
	code            design.Code
	sections        section.Edition // if stated
	steel           design.Steel
	steelInput      design.Input
	permissible     design.Permissible
	permissibleUsed bool
}

func (p *project) edition(code design.Code) section.Edition {
	if p.sections != section.NoEdition {
		return p.sections
	}
	return editions[code]
}

func (j *job) declareProject(s *dsl.Statement) {
	switch first := j.project.statement; {
	case first != nil:
		j.twice("project", s.Key, first.Key)
	case s.Form == dsl.Bare && !s.Broken:
		title, _ := j.soleText(s, projectSchema.Usage)
		j.project.statement = &dsl.Statement{Key: s.Key, Title: title}
	default:
		if !s.Broken && (s.Form != dsl.Block || s.Name.Given()) {
			j.fail(s.Key.Span, "project takes a title in quotes and a block", "write "+projectSchema.Usage)
		}
		j.project.statement = s
	}
}

func (j *job) readProject() {
	p, s := &j.project, j.project.statement
	if s == nil {
		s = &dsl.Statement{}
	}
	b := j.bind(projectSchema, s, nil)
	before := j.failures
	p.block, p.code, p.steel = b, design.Code(b.Choice("code")), b.Value("steel").Steel()
	p.steelInput = b.line("steel").input("")
	if b.Has("sections") {
		p.sections = editions[b.Choice("sections")]
	}
	readPermissible(b.Block("permissible"), &p.permissible)
	p.broken = p.broken || b.garbled || j.failures > before
	j.design.Project = particulars(b)
	j.design.Project.Declared = p.statement != nil
}

func particulars(b *Block) design.Project {
	p := design.Project{
		Span: b.Span, Title: b.Title.Text, Number: b.Value("number").label(),
		Client: b.Text("client"), Location: b.Text("location"), Firm: b.Text("firm"),
		PreparedBy: b.Value("prepared_by").label(), CheckedBy: b.Value("checked_by").label(), ApprovedBy: b.Value("approved_by").label(),
		Date: b.date("date"), Paper: design.Paper(b.Choice("paper")), Logo: readLogo(b),
	}
	for _, l := range b.Each("revision") {
		revision := design.Revision{Mark: l.Name.Text, Date: l.Body.date("date"), By: l.Body.Value("by").label()}
		if l.Body.Name.Given() {
			revision.Description = l.Body.Title.Text
		}
		p.Revisions = append(p.Revisions, revision)
	}
	return p
}

// label reads a short text, such as initials or a job number, whose quotes may be left out.
func (v Value) label() string {
	if v.Given() {
		v.line.block.job.fits(dsl.Label{Text: v.String(), Span: v.Span()}, maxTextLength)
	}
	return v.String()
}

func readLogo(b *Block) *design.Source {
	const maxPixels = 4000
	v := b.Value("logo")
	name := v.Text()
	if _, isText := v.source.Text(); !isText {
		return nil
	}
	incomplete := b.job.incomplete // a picture defines no names
	logo, ok := b.Open(dsl.Label{Text: name, Span: v.Span()})
	if b.job.incomplete = incomplete; !ok {
		return nil
	}
	switch size, _, err := image.DecodeConfig(bytes.NewReader(logo.Content)); {
	case err != nil || size.Width == 0 || size.Height == 0:
		v.Fail(logo.Name+" is not a PNG or JPEG picture", "")
	case size.Width > maxPixels || size.Height > maxPixels:
		v.Fail(fmt.Sprintf("%s is too large: the limit is %d pixels each way", logo.Name, maxPixels), "")
	default:
		return &logo
	}
	return nil
}
