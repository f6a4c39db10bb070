package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// The heap may grow by headroom between collections, but by no less than its live size and no more than three times that.
const headroom, leastPercent, mostPercent = 150 << 20, 100, 300

// easeCollection has garbage collected less often while the heap is small, which spares most runs many
// collections, and at the usual pace once it is large, which bounds the memory of a long one.
func easeCollection() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(mostPercent)
		paceAfterCollection()
	}
}

// paceAfterCollection looks at the heap after the next collection, by leaving it something to clean up.
func paceAfterCollection() {
	runtime.AddCleanup(new([32]byte), func(metric string) {
		live := []metrics.Sample{{Name: metric}}
		metrics.Read(live)
		percent := 100 * headroom / max(live[0].Value.Uint64(), 1)
		debug.SetGCPercent(int(min(max(percent, leastPercent), mostPercent)))
		paceAfterCollection()
	}, "/gc/heap/live:bytes")
}
