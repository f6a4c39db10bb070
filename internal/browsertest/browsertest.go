// Package browsertest drives headless Chromium for tests, through its DevTools pipe.
package browsertest

import (
	"bufio"
	"encoding/json"
	"os"
	"os/exec"
	"runtime"
	"testing"
	"time"
)

// patience bounds a wait that should take moments, so that a fault ends the test.
const patience = 2 * time.Minute

// Page is one tab.
type Page struct {
	// Requests lists every address that the page has asked for.
	Requests []string

	t        testing.TB
	to, from *os.File
	replies  *bufio.Reader
	session  string
	calls    int
}

// Open starts a browser and loads a page. It skips the test if there is no Chromium.
func Open(t testing.TB, url string) *Page {
	t.Helper()
	program, err := exec.LookPath("chromium")
	if err != nil || runtime.GOOS == "windows" {
		t.Skip("no chromium that can be driven through a pipe")
	}
	p := &Page{t: t}
	p.start(program)
	var tab struct{ TargetID, SessionID string }
	p.Call("Target.createTarget", map[string]any{"url": "about:blank"}, &tab)
	p.Call("Target.attachToTarget", map[string]any{"targetId": tab.TargetID, "flatten": true}, &tab)
	p.session = tab.SessionID
	p.Call("Network.enable", nil, nil)
	p.Call("Page.navigate", map[string]any{"url": url}, nil)
	p.Await(`location.href != "about:blank" && document.readyState == "complete" && document.fonts.ready.then(() => true)`)
	return p
}

func (p *Page) start(program string) {
	profile, err := os.MkdirTemp("", "chromium")
	p.check(err)
	browser := exec.Command(program, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
		"--disable-background-networking", "--disable-component-update", "--window-size=1100,800",
		"--remote-debugging-pipe", "--user-data-dir="+profile)
	if os.Geteuid() == 0 {
		browser.Args = append(browser.Args, "--no-sandbox") // without which it will not run as root
	}
	in, to, err := os.Pipe()
	p.check(err)
	from, out, err := os.Pipe()
	p.check(err)
	p.to, p.from, p.replies, browser.ExtraFiles = to, from, bufio.NewReader(from), []*os.File{in, out}
	p.check(browser.Start())
	_, _ = in.Close(), out.Close()
	p.t.Cleanup(func() {
		_ = to.Close() // which tells it to quit
		timer := time.AfterFunc(10*time.Second, func() { _ = browser.Process.Kill() })
		_, _, _, _ = browser.Wait(), timer.Stop(), from.Close(), os.RemoveAll(profile)
	})
}

func (p *Page) check(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal("chromium:", err)
	}
}

// Call sends a command of the DevTools protocol, and decodes its result unless result is nil.
func (p *Page) Call(method string, params map[string]any, result any) {
	p.t.Helper()
	p.calls++
	command, err := json.Marshal(struct {
		ID      int            `json:"id"`
		Method  string         `json:"method"`
		Params  map[string]any `json:"params,omitempty"`
		Session string         `json:"sessionId,omitempty"`
	}{p.calls, method, params, p.session})
	p.check(err)
	_, err = p.to.Write(append(command, 0))
	p.check(err)
	p.check(p.from.SetReadDeadline(time.Now().Add(patience)))
	for {
		text, err := p.replies.ReadBytes(0)
		p.check(err)
		var message struct {
			ID     int
			Method string
			Params struct{ Request struct{ URL string } }
			Result json.RawMessage
		}
		p.check(json.Unmarshal(text[:len(text)-1], &message))
		if message.Method == "Network.requestWillBeSent" {
			p.Requests = append(p.Requests, message.Params.Request.URL)
		}
		if message.ID == p.calls {
			if result != nil {
				p.check(json.Unmarshal(message.Result, result))
			}
			return
		}
	}
}

// Eval gives the value of a JavaScript expression as JSON, or else the error that it throws.
func (p *Page) Eval(expression string) string {
	p.t.Helper()
	var reply struct {
		Result struct {
			Value       json.RawMessage
			Description string
		}
	}
	p.Call("Runtime.evaluate", map[string]any{"expression": expression, "returnByValue": true, "awaitPromise": true}, &reply)
	if reply.Result.Value == nil {
		return reply.Result.Description
	}
	return string(reply.Result.Value)
}

// Await waits until a JavaScript expression is true.
func (p *Page) Await(condition string) {
	p.t.Helper()
	for deadline := time.Now().Add(patience); p.Eval(condition) != "true"; time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatalf("%s is still %s", condition, p.Eval(condition))
		}
	}
}
