package design

// Forces is what an analysis program's table holds for the members of one item.
type Forces struct {
	File       string
	Program    string   // "STAAD.Pro"
	Convention string   // how the table's signs were read, in a sentence or two
	EndsOnly   bool     // the table has nothing between a member's ends
	Absent     []string // the columns of forces that it lacks
	Members    []MemberForces
}

// MemberForces is the forces of one member of the analysis.
type MemberForces struct {
	Name  string
	Cases []CaseForces // in the order of the table
}

// CaseForces is a member's forces under one of the table's load cases or combinations.
type CaseForces struct {
	Label    string // the table's name for it
	Case     Case   // what it stands for; a combination is of the kind Combined, with its label as the variant
	Envelope bool   // the rows are greatest and least values, which do not act together
	// Rows run from the member's start to its end. All a member's load cases have the same stations.
	Rows []ForceRow
}

// ForceRow is the forces on one cross-section. The z-z axis is the major one.
type ForceRow struct {
	Row     int     // of the table
	Place   string  // "node 3", "1.5 m"
	Station float64 // from the member's start; 0 and 1 if the table gives only the ends

	Axial            float64 // tension is positive
	MomentZ, MomentY float64 // about z-z, sagging is positive
	ShearY, ShearZ   float64 // ShearY goes with MomentZ
	Torsion          float64
}
