package preview

import (
	"context"
	"crypto/sha256"
	"maps"
	"sync"
	"time"
)

// Reader reads a file.
type Reader func(path string) ([]byte, error)

// interval is the time between looks at the sources.
const interval = 120 * time.Millisecond

// state is the hash of each file that a build asked for; zero for one that could not be read.
//
// Sources are watched by reading them again. Unlike the system's notifications, that holds for a file that
// is saved by renaming, one whose folder does not exist yet, a link, and a network drive.
type state map[string][sha256.Size]byte

func (s state) note(path string, content []byte, err error) {
	s[path] = [sha256.Size]byte{}
	if err == nil {
		s[path] = sha256.Sum256(content)
	}
}

func (s state) now(read Reader) state {
	current := make(state, len(s))
	for path := range s {
		content, err := read(path)
		current.note(path, content, err)
	}
	return current
}

// observe runs a build and gives the state of the files just as it read them, so no save is missed.
func observe(read Reader, build func(Reader) Result) (Result, state) {
	var mutex sync.Mutex
	seen := state{}
	return build(func(path string) ([]byte, error) {
		content, err := read(path)
		mutex.Lock()
		defer mutex.Unlock()
		seen.note(path, content, err)
		return content, err
	}), seen
}

// awaitChange returns true once the files differ from the state and have stopped changing, or false
// when the context ends.
func (s state) awaitChange(ctx context.Context, read Reader) bool {
	for last := s; ; {
		select {
		case <-ctx.Done():
			return false
		case <-time.After(interval):
		}
		current := s.now(read)
		if !maps.Equal(current, s) && maps.Equal(current, last) {
			return true
		}
		last = current
	}
}
