package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// deferCollection puts off the first garbage collection until the heap is some 100 MB, and then goes back
// to the usual pace. A short run is spared the many collections of a small heap.
func deferCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const first = 2500 // percent of the 4 MB at which the runtime would begin
	usual := debug.SetGCPercent(first)
	runtime.AddCleanup(new([32]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
