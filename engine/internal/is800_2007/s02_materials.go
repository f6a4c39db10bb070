package is800_2007

// The authorities for the strength of steel and for its elastic constants.
var (
	StrengthClause = table("1")
	ElasticClause  = cl("2.2.4.1")
)
