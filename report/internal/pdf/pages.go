package pdf

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"

	"golang.org/x/sync/errgroup"

	"github.com/steelcalc/steelcalc/report/internal/canvas"
)

// encodedPage is what is left of a page once its marks are compressed.
type encodedPage struct {
	content  []byte
	links    []canvas.Link
	pictures []picture
}

// encodePages makes the pages on all cores and hands them to take in order, with only a few in hand at
// a time. It returns the characters that they use.
func encodePages(d Document, take func(int, encodedPage) error) (*usage, error) {
	type result struct {
		page encodedPage
		err  error
	}
	encoders := make([]*encoder, min(runtime.GOMAXPROCS(0), d.Pages))
	window := min(16*len(encoders), d.Pages)
	jobs, results := make(chan int, window), make([]chan result, window)
	for i := range window {
		jobs <- i
		results[i] = make(chan result, 1)
	}

	var workers errgroup.Group
	stopped, stop := context.WithCancel(context.Background())
	for k := range encoders {
		encoders[k] = &encoder{document: &d, print: d.Printer()}
		workers.Go(func() error {
			for i := range jobs {
				if stopped.Err() != nil {
					break
				}
				page, err := encoders[k].makePage(i)
				results[i%window] <- result{page, err}
			}
			return nil
		})
	}

	// Errors are met in the order of the pages, so the one reported does not depend on timing.
	var err error
	for i := 0; i < d.Pages && err == nil; i++ {
		r := <-results[i%window]
		if i+window < d.Pages {
			jobs <- i + window
		}
		if r.err != nil {
			err = fmt.Errorf("page %d: %w", i+1, r.err)
		} else {
			err = take(i, r.page)
		}
	}
	stop()
	close(jobs)
	_ = workers.Wait() // they return no error

	for _, e := range encoders[1:] {
		encoders[0].used.include(&e.used)
	}
	return &encoders[0].used, err
}

func (e *encoder) makePage(i int) (page encodedPage, err error) {
	// A panic on this goroutine would end the program before the caller could remove its unfinished file.
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error: %v\n%s", fault, debug.Stack())
		}
	}()
	return e.encode(e.print(i))
}
