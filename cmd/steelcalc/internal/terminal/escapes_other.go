//go:build !windows

package terminal

import "os"

// enableEscapes has nothing to do: these systems' terminals obey escape sequences unasked.
func enableEscapes(*os.File) bool { return true }
