package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"os"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/steelcalc/steelcalc/report"
)

// tamper IN OUT HOW [OLD NEW] copies a report with one alteration.
func tamper(ts *testscript.TestScript, _ bool, args []string) {
	data := []byte(ts.ReadFile(args[0]))
	after := func(marks ...string) (at int) {
		for _, mark := range marks {
			at += bytes.Index(data[at:], []byte(mark)) + len(mark)
		}
		return at
	}
	switch args[2] {
	case "page": // one bit of the first
		data[after("stream\n")+20] ^= 1
	case "attachment":
		data[after("/EmbeddedFile", "stream\n")+20] ^= 1
	case "append":
		data = append(data, "9999 0 obj\n<</Type /Sig>>\nendobj\n%%EOF\n"...)
	case "cut":
		data = data[:len(data)*2/3]
	case "text":
		data = bytes.Replace(data, []byte(args[3]), []byte(args[4]), 1)
	case "rehash": // as a forger would
		at := bytes.LastIndex(data, []byte("/ID [")) + len("/ID [")
		digest := sha256.Sum256(data[:at])
		copy(data[at:], fmt.Sprintf("<%X> <%[1]X>", digest[:16]))
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), data, 0o666))
}

// forge IN OUT [version=V] [source=FILE] [name=PATH] writes a well-formed report that has the pages and
// results of another, but claims another version, or another content or name for its last source.
func forge(ts *testscript.TestScript, _ bool, args []string) {
	issued, _, err := loadIssued(ts.MkAbs(args[0]))
	ts.Check(err)
	r, claims := runIssued(issued).record, map[string]string{}
	for _, arg := range args[2:] {
		key, value, _ := strings.Cut(arg, "=")
		claims[key] = value
	}
	last := &r.Sources[len(r.Sources)-1]
	if file := claims["source"]; file != "" {
		last.Content = []byte(ts.ReadFile(file))
	}
	last.Name = cmp.Or(claims["name"], last.Name)
	issued.Options.Version = cmp.Or(claims["version"], issued.Options.Version)
	var out bytes.Buffer
	_, err = report.PDF(&out, r, issued.Options)
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), out.Bytes(), 0o666))
}
