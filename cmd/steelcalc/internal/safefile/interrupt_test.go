//go:build unix

package safefile

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

func TestCtrlCLeavesTheOldFileAndNothingElse(t *testing.T) {
	// The test runs itself again as the program that is interrupted.
	if path := os.Getenv("INTERRUPTED_FILE"); path != "" {
		t.Fatal(Write(path, func(w io.Writer) error {
			err := writing(string(make([]byte, 1<<20)), syscall.Kill(os.Getpid(), syscall.SIGINT))(w)
			time.Sleep(time.Minute)
			return err
		}))
	}
	folder := t.TempDir()
	path := filepath.Join(folder, "report.pdf")
	if err := Write(path, writing("old", nil)); err != nil {
		t.Fatal(err)
	}
	child := exec.Command(os.Args[0], "-test.run", t.Name())
	child.Env = append(os.Environ(), "INTERRUPTED_FILE="+path)
	if out, _ := child.CombinedOutput(); child.ProcessState.ExitCode() != exitInterrupted {
		t.Fatalf("%v: %s", child.ProcessState, out)
	}
	got, _ := os.ReadFile(path)
	if left, _ := os.ReadDir(folder); string(got) != "old" || len(left) != 1 {
		t.Errorf("the file holds %d bytes, and the folder %v", len(got), left)
	}
}
