package pdf

import (
	"errors"
	"io"
)

// Write writes the document.
func Write(w io.Writer, d Document) error { return errors.ErrUnsupported }
