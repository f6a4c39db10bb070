package main

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/steelcalc/steelcalc/cmd/steelcalc/internal/safefile"
	"github.com/steelcalc/steelcalc/compiler"
	"github.com/steelcalc/steelcalc/dsl"
	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/textfile"
)

func fmtCommand() *cobra.Command {
	var onlyCheck bool
	cmd := &cobra.Command{
		Use:   "fmt [FILE | FOLDER]...",
		Short: "Lay out source files in the standard way",
		Long: "Lay out source files in the standard way, in UTF-8, and list those that changed. Comments are kept and\n" +
			"results do not change. A file with errors is left alone. A file that cannot stand alone is formatted\n" +
			"when it is named with the one that includes it. The default is every .steel file under this folder.",
		RunE: func(cmd *cobra.Command, paths []string) error { return format(cmd, paths, onlyCheck) },
	}
	cmd.Flags().BoolVar(&onlyCheck, "check", false, "change nothing; exit with status 1 if a file would change")
	return cmd
}

func format(cmd *cobra.Command, paths []string, onlyCheck bool) error {
	files, err := sourceFiles(paths)
	if err != nil {
		return err
	}
	jobs, sound := make([]*job, len(files)), map[string][]byte{}
	for i, file := range files {
		jobs[i] = compileOnly(file)
		for _, source := range jobs[i].record.Sources {
			if !jobs[i].faults.HasErrors() {
				sound[filepath.Join(jobs[i].folder, filepath.FromSlash(source.Name))] = source.Content
			}
		}
	}
	var status exitStatus
	for i, file := range files {
		content, ok := sound[file]
		if !ok {
			_ = jobs[i].tell(cmd.ErrOrStderr(), jobs[i].faults) // it has errors, so this is exitBadInput
			status = exitBadInput
			continue
		}
		changed, err := formatFile(cmd.OutOrStdout(), file, content, onlyCheck)
		if err != nil {
			return err
		}
		if changed && onlyCheck {
			status = max(status, exitFailed)
		}
	}
	if status != 0 {
		return status
	}
	return nil
}

// compileOnly reads a design without checking its items.
func compileOnly(path string) *job {
	folder := filepath.Dir(path)
	d, faults := compiler.Compile(filepath.Base(path), func(name string) ([]byte, error) {
		return readFile(filepath.Join(folder, filepath.FromSlash(name)))
	})
	return &job{folder: folder, record: &record.Record{Sources: d.Sources}, faults: faults}
}

func formatFile(out io.Writer, path string, content []byte, onlyCheck bool) (changed bool, err error) {
	text, faults := dsl.Format(path, textfile.Decode(content))
	if len(faults) > 0 { // a table or a picture that a design reads
		return false, fmt.Errorf("%s is not a source file", path)
	}
	if text == string(content) {
		return false, nil
	}
	if !onlyCheck {
		err = safefile.Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return err
		})
	}
	if err == nil {
		_, err = fmt.Fprintln(out, path)
	}
	return true, err
}

// sourceFiles puts the .steel files under each folder in its place. Hidden folders are passed over.
func sourceFiles(paths []string) ([]string, error) {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	var files []string
	for _, root := range paths {
		if info, err := os.Stat(root); err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", root, withoutPath(err))
		} else if !info.IsDir() {
			files = append(files, filepath.Clean(root))
			continue
		}
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
			case entry.IsDir() && path != root && strings.HasPrefix(entry.Name(), "."):
				return fs.SkipDir
			case !entry.IsDir() && strings.EqualFold(filepath.Ext(path), ".steel"):
				files = append(files, path)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}
