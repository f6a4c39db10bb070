package is800_2007

// LoadFactors is one line of Table 4. A factor of zero leaves that load out of the line.
type LoadFactors struct {
	Dead, Leading, Accompanying float64 // the last two on imposed loads
	WindOrEarthquake, Erection  float64
}

// CombinationClause is the authority for the load factors.
var CombinationClause = table("4")

// StrengthFactors are the lines of Table 4 for the limit state of strength.
var StrengthFactors = []LoadFactors{
	{Dead: 1.5, Leading: 1.5, Accompanying: 1.05},
	{Dead: 1.2, Leading: 1.2, Accompanying: 1.05, WindOrEarthquake: 0.6},
	{Dead: 1.2, Leading: 1.2, Accompanying: 0.53, WindOrEarthquake: 1.2},
	{Dead: 1.5, WindOrEarthquake: 1.5},
	{Dead: 0.9, WindOrEarthquake: 1.5},
	{Dead: 1.2, Erection: 1.2},
	{Dead: 0.9, Erection: 1.2},
	{Dead: 1.5},
}

// ServiceFactors are the lines of Table 4 for the limit state of serviceability.
var ServiceFactors = []LoadFactors{
	{Dead: 1, Leading: 1, Accompanying: 1},
	{Dead: 1, Leading: 0.8, Accompanying: 0.8, WindOrEarthquake: 0.8},
	{Dead: 1, WindOrEarthquake: 1},
	{Dead: 1},
}
