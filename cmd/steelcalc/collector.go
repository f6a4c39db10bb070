package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// easeCollection has garbage collected less often while the heap is small, which spares most runs many
// collections, and at the usual pace once it is large, which bounds the memory of a long one.
func easeCollection() {
	if os.Getenv("GOGC") == "" {
		restoreWhenLarge(debug.SetGCPercent(300))
	}
}

// restoreWhenLarge looks at the heap after each collection, by leaving that collection something to clean up.
func restoreWhenLarge(percent int) {
	const large = 48 << 20
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	runtime.AddCleanup(new([32]byte), func(percent int) {
		if metrics.Read(live); live[0].Value.Uint64() > large {
			debug.SetGCPercent(percent)
		} else {
			restoreWhenLarge(percent)
		}
	}, percent)
}
