package steelcalc

import (
	"io/fs"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
)

func TestTheVersionCoversEveryFileOfTheProgram(t *testing.T) {
	if !regexp.MustCompile(`^\d+\.\d+\.\d+\+[0-9a-f]{12}$`).MatchString(Version()) {
		t.Errorf("the version is %q", Version())
	}
	const module = "github.com/steelcalc/steelcalc"
	const list = `{{range .GoFiles}}{{$.ImportPath}}/{{.}} {{end}}` +
		`{{if ne .ImportPath "` + module + `"}}{{range .EmbedFiles}}{{$.ImportPath}}/{{.}} {{end}}{{end}}`
	out, err := exec.Command("go", "list", "-deps", "-f", list, "./cmd/steelcalc").Output()
	if err != nil {
		t.Skip("go list:", err)
	}
	count := 0
	for file := range strings.FieldsSeq(string(out)) {
		if name, ours := strings.CutPrefix(file, module+"/"); ours {
			count++
			if _, err := fs.Stat(source, name); err != nil || !isProgram(name) {
				t.Errorf("%s can change without changing the version", name)
			}
		}
	}
	if count == 0 {
		t.Error("go list named no file of the module")
	}
}

func TestTheFingerprintChangesWithTheProgramAlone(t *testing.T) {
	of := func(toolchain string, namesAndTexts ...string) string {
		files := fstest.MapFS{}
		for i := 0; i < len(namesAndTexts); i += 2 {
			files[namesAndTexts[i]] = &fstest.MapFile{Data: []byte(namesAndTexts[i+1])}
		}
		return fingerprint(files, toolchain)
	}
	plain := of("go1", "a/rule.go", "1.1")
	if of("go1", "a/rule.go", "1.1", "a/rule_test.go", "x", "a/testdata/t.steel", "x", "a/rule.go~", "x") != plain {
		t.Error("tests change the version")
	}
	for _, other := range []string{of("go2", "a/rule.go", "1.1"), of("go1", "a/rule.go", "1.2"), of("go1", "b/rule.go", "1.1")} {
		if other == plain {
			t.Error("two programs have one version")
		}
	}
}
