package terminal

import (
	"fmt"
	"io"
	"sync"
	"time"
)

const (
	progressAfter = 500 * time.Millisecond // a shorter run shows nothing
	progressEvery = 100 * time.Millisecond
	eraseLine     = "\r\x1b[K"
)

// Progress is a line that shows how far a long run has come. Off a terminal it shows nothing.
type Progress struct {
	w     io.Writer // nil if it shows nothing
	mu    sync.Mutex
	due   time.Time
	shown bool
}

// NewProgress starts the wait before the line first appears.
func NewProgress(w io.Writer) *Progress {
	if !interactive(w) {
		return &Progress{}
	}
	return &Progress{w: w, due: time.Now().Add(progressAfter)}
}

// Items shows how many items have been checked. It may be called from any goroutine.
func (p *Progress) Items(done, total int) {
	p.say(fmt.Sprintf("Checked %d of %d items", done, total))
}

// Writing passes bytes on to w, and shows how many have gone.
func (p *Progress) Writing(w io.Writer) io.Writer { return &meter{w: w, progress: p} }

type meter struct {
	w        io.Writer
	progress *Progress
	written  int
}

func (m *meter) Write(b []byte) (int, error) {
	m.written += len(b)
	if m.progress.w != nil {
		m.progress.say(fmt.Sprintf("Written %.1f MB of the report", float64(m.written)/1e6))
	}
	return m.w.Write(b)
}

// say replaces the line, unless the run is still young or the line has only just changed.
func (p *Progress) say(text string) {
	if p.w == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if now := time.Now(); now.After(p.due) {
		p.due, p.shown = now.Add(progressEvery), true
		_, _ = io.WriteString(p.w, eraseLine+text)
	}
}

// Clear takes the line away, so that results and errors start on a clean one.
func (p *Progress) Clear() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.shown {
		p.shown = false
		_, _ = io.WriteString(p.w, eraseLine)
	}
}
