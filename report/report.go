// Package report writes the record of a calculation for people and for programs.
package report

// Options are the choices for a report that do not come from the source.
type Options struct {
	Version string // of the program, for the foot of each sheet
	Summary bool   // one line a member, with the working only of failures and of the governing member of each kind
	// Since, if set, is an earlier design. Items that differ from it are marked and listed.
	Since *Results
}
