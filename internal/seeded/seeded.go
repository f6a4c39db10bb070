// Package seeded makes property tests repeatable.
package seeded

import (
	"flag"
	"testing"

	_ "pgregory.net/rapid" // declares the flags that are set here
)

// Run runs a package's tests with a fixed seed for rapid. -rapid.seed on the command line still wins.
func Run(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "800", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	m.Run()
}
