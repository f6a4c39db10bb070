package content

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/steelcalc/steelcalc/engine/design"
	"github.com/steelcalc/steelcalc/engine/record"
)

// Topic is a heading of the design basis and its statements.
type Topic struct {
	Title      string
	Statements []Text
}

var topics = [...]string{
	record.Codes: "Codes", record.Materials: "Materials", record.SectionTables: "Sections",
	record.LoadCases: "Load cases", record.Combinations: "Combinations", record.Assumptions: "Assumptions",
}

// Basis gathers the items' statements under their topics, each once, and then all that the designer overrode.
func (r *Report) Basis() []Topic {
	basis, seen := make([]Topic, len(topics)), map[record.Basis]bool{}
	for _, it := range r.items {
		for _, b := range it.Basis {
			if !seen[b] {
				seen[b] = true
				basis[b.Topic].Title = topics[b.Topic]
				basis[b.Topic].Statements = append(basis[b.Topic].Statements, Text{Text: b.Text})
			}
		}
	}
	basis[record.Combinations].Statements = gathered(basis[record.Combinations].Statements)
	overrides := Topic{Title: "Overridden by the designer"}
	for _, remark := range r.remarks(overridden) {
		overrides.Statements = append(overrides.Statements, Text{remark.Text + " (" + remark.Items + ")", true})
	}
	if overrides.Statements == nil && r.Full {
		overrides.Statements = []Text{{Text: "Nothing."}}
	}
	return slices.DeleteFunc(append(basis, overrides), func(t Topic) bool { return t.Statements == nil })
}

// gathered makes one statement of those that begin alike, up to a colon and a space.
func gathered(statements []Text) (joined []Text) {
	var heads []string
	var rests [][]string
	for _, s := range statements {
		head, rest, _ := strings.Cut(s.Text, ": ")
		at := slices.Index(heads, head)
		if at < 0 {
			at, heads, rests = len(heads), append(heads, head), append(rests, nil)
		}
		rests[at] = append(rests[at], strings.ReplaceAll(rest, " ", "\u00a0"))
	}
	for i, head := range heads {
		joined = append(joined, Text{Text: head + ": " + strings.Join(rests[i], "; ") + "."})
	}
	return joined
}

func overridden(it *record.Item) []string {
	var list []string
	for _, in := range it.Inputs {
		if in.Origin == design.Overridden {
			list = append(list, in.Label+": "+in.Value)
		}
	}
	return list
}

// Digest identifies a source file.
type Digest struct {
	Name   string
	Size   int // in bytes
	SHA256 string
}

// Digests gives the SHA-256 of each source, the main one first.
func (r *Report) Digests() []Digest {
	digests := make([]Digest, len(r.Sources))
	for i, s := range r.Sources {
		sum := sha256.Sum256(s.Content)
		digests[i] = Digest{s.Name, len(s.Content), hex.EncodeToString(sum[:])}
	}
	return digests
}

// Provenance says what made the report.
func (r *Report) Provenance() string {
	return "Made by " + r.Program() + " from the files below. The same files and version give the same report."
}

// Program is the program's name and version.
func (r *Report) Program() string { return strings.TrimSpace("steelcalc " + r.Version) }

// Codes lists the codes that the items were checked to.
func (r *Report) Codes() []string {
	var codes []string
	for _, it := range r.items {
		if code := Code(it); code != "" && !slices.Contains(codes, code) {
			codes = append(codes, code)
		}
	}
	return codes
}
