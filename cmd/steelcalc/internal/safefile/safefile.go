// Package safefile writes a file whole or not at all.
package safefile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
)

// exitInterrupted is the status that shells give a program ended by Ctrl-C.
const exitInterrupted = 130

// Write fills a temporary file beside path and renames it, so that an error, a full disk or Ctrl-C leaves
// whatever was at path as it was. A symbolic link is followed, and a file that is read-only is refused.
func Write(path string, fill func(io.Writer) error) error {
	if err := write(path, fill); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

func write(path string, fill func(io.Writer) error) (err error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, missing := os.Stat(path)
	switch {
	case missing != nil:
	case !old.Mode().IsRegular():
		return errors.New("it is not an ordinary file")
	case old.Mode().Perm()&0o200 == 0:
		return errors.New("it is read-only")
	}
	name := filepath.Join(filepath.Dir(path), fmt.Sprintf(".steelcalc-%x.tmp", rand.Uint64()))
	defer removeOnInterrupt(name)()
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_ = file.Close()
			_ = os.Remove(name)
		}
	}()
	if missing == nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system keeps permissions
	}
	if err := fillAndClose(file, fill); err != nil {
		return err
	}
	return os.Rename(name, path)
}

func fillAndClose(file *os.File, fill func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(file, 1<<16)
	if err := fill(buffered); err != nil {
		return err
	}
	if err := buffered.Flush(); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	return file.Close()
}

// removeOnInterrupt clears away a file if the program is interrupted before the returned function is called.
func removeOnInterrupt(name string) (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		if _, interrupted := <-signals; interrupted {
			_ = os.Remove(name)
			os.Exit(exitInterrupted)
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}

// cause drops the temporary file's name, which means nothing to the user, from an error.
func cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return fmt.Errorf("%w (is it open in another program?)", e.Err)
	}
	return err
}
