package is800_2007

// StabilityClause is the authority for checking a body against overturning, sliding and uplift.
var StabilityClause = cl("5.5.1")
