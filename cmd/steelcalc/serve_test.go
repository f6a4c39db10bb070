package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/steelcalc/steelcalc/internal/browsertest"
)

// startServing runs the command until the test ends, and gives the address that it prints.
func startServing(t *testing.T, path string) string {
	ctx, stop := context.WithCancel(context.Background())
	output, printed := io.Pipe()
	cmd, done := serveCommand(), make(chan error, 1)
	cmd.SetArgs([]string{path, "--port", "0"})
	cmd.SetOut(printed)
	cmd.SetErr(io.Discard)
	go func() {
		done <- cmd.ExecuteContext(ctx)
		_ = printed.Close()
	}()
	t.Cleanup(func() {
		stop()
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
	line, _ := bufio.NewReader(output).ReadString('\n')
	go func() { _, _ = io.Copy(io.Discard, output) }()
	address := regexp.MustCompile(`http://127\.0\.0\.1:\d+/`).FindString(line)
	if address == "" {
		t.Fatalf("no loopback address in %q", line)
	}
	return address
}

func TestThePreviewFollowsItsSources(t *testing.T) {
	folder := t.TempDir()
	save := func(name, text string) { // as many editors do: by renaming
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path+".new", []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		if err := os.Rename(path+".new", path); err != nil {
			t.Fatal(err)
		}
	}
	blocks := func(prefix string) string {
		var text strings.Builder
		for i := range 30 {
			fmt.Fprintf(&text, "calc %s%d { let twice = 2 * pull }\n", prefix, i)
		}
		return text.String()
	}
	const include = "include \"parts/loads.steel\"\n"
	const offset = `Math.round(document.getElementById("item-C15").getBoundingClientRect().top)`
	shows := func(id, text string) string {
		return fmt.Sprintf("document.getElementById(%q).textContent.includes(%q)", id, text)
	}

	save("job.steel", include+blocks("C"))
	page := browsertest.Open(t, startServing(t, filepath.Join(folder, "job.steel")))
	page.Await(shows("preview", "loads.steel")) // which does not exist yet

	save("parts/loads.steel", "let pull = 111 kN")
	page.Await(shows("report", "222 kN"))
	page.Eval(`scrollBy(0, ` + offset + ` + 20)`)

	save("parts/loads.steel", "let pull = 123 kN + <b>")
	page.Await(shows("preview", "123 kN + <b>"))
	if got := page.Eval(offset); got != "-20" {
		t.Errorf("after an error the item is at %s", got)
	}

	save("parts/loads.steel", "let pull = 123 kN")
	save("job.steel", include+blocks("Above")+blocks("C"))
	page.Await(shows("report", "Above29") + " && " + shows("report", "246 kN") + ` && !document.querySelector(".errors")`)
	if got := page.Eval(`Math.abs(` + offset + ` + 20) <= 1`); got != "true" {
		t.Errorf("after items are added above it, the item is at %s", page.Eval(offset))
	}
	if got := page.Eval(`fetch(document.querySelector("#preview a").href).then(r => r.text()).then(t => t.slice(0, 5))`); got != `"%PDF-"` {
		t.Errorf("the link leads to %s", got)
	}
}
