//go:build unix

package main

// The benchmarks behind docs/speed.md. Most time the whole program as a process, as its users meet it.

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/steelcalc/steelcalc/engine/record"
	"github.com/steelcalc/steelcalc/internal/casefile"
	"github.com/steelcalc/steelcalc/report"
)

// members writes a job of ties, columns and beams in equal parts, with stated sections or with lightest.
func members(count int, lightest bool) string {
	tie, bolts, column, beam := "ISA 100x75x8", "5", "ISMB 450", "ISMB 400"
	if lightest {
		tie, bolts, column, beam = "lightest ISA", "auto", "lightest ISMB", "lightest ISMB"
	}
	var job strings.Builder
	for i := range count {
		switch load := 10 + i%23; i % 3 {
		case 0:
			fmt.Fprintf(&job, "tie T%d { section = %s; length = 2.4 m; gusset = 10 mm; load dead = %d kN; load live = 55 kN\n"+
				"bolts { size = M20; grade = 4.6; count = %s } }\n", i, tie, load, bolts)
		case 1:
			fmt.Fprintf(&job, "column C%d { section = %s; length = 3.5 m; load dead = %d kN; load live = 150 kN }\n", i, column, 200+load)
		default:
			fmt.Fprintf(&job, "beam B%d { section = %s; span = 5 m; lateral = ends; load dead = 6 kN/m; load live = %d kN at 2 m }\n", i, beam, load)
		}
	}
	return job.String()
}

// bench is a folder that holds the program and a job.
type bench struct {
	*testing.B
	folder string
}

func newBench(b *testing.B, job string) bench {
	w := bench{b, b.TempDir()}
	w.write("job.steel", job)
	if out, err := exec.Command("go", "build", "-o", w.folder, ".").CombinedOutput(); err != nil {
		b.Fatal(err, string(out))
	}
	return w
}

func (b bench) write(name, text string) {
	if err := os.WriteFile(filepath.Join(b.folder, name), []byte(text), 0o666); err != nil {
		b.Fatal(err)
	}
}

// run gives the seconds that a command takes, and its peak memory in megabytes.
func (b bench) run(name string, args ...string) (seconds, megabytes float64) {
	cmd := exec.Command(name, args...)
	cmd.Dir = b.folder
	start := time.Now()
	if err := cmd.Run(); err != nil {
		b.Fatal(name, err)
	}
	seconds = time.Since(start).Seconds()
	if usage, ok := cmd.ProcessState.SysUsage().(*syscall.Rusage); ok {
		megabytes = float64(usage.Maxrss) / 1024
	}
	if runtime.GOOS == "darwin" { // which counts in bytes
		megabytes /= 1024
	}
	return seconds, megabytes
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// BenchmarkVersusLaTeX sets a whole build against pdflatex typesetting as many equations as the build has steps.
func BenchmarkVersusLaTeX(b *testing.B) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		b.Skip(err)
	}
	for _, count := range []int{1, 400} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			job := members(count, false)
			w, equations := newBench(b, job), 1 // one tie is set against a document of one page
			if count > 1 {
				equations = steps(casefile.FromText(job).Record)
			}
			w.write("peer.tex", `\documentclass{article}\begin{document}`+strings.Repeat(`\noindent Design strength\hfill cl.~6.2`+
				`\[T_{dg}=\frac{A_g f_y}{\gamma_{m0}}=\frac{1350\,\mathrm{mm^2}\times250\,\mathrm{MPa}}{1.1}=306.8\,\mathrm{kN}\]`+"\n", equations)+`\end{document}`)
			var ours, theirs []float64
			for b.Loop() {
				own, _ := w.run("./steelcalc", "build", "job.steel")
				peer, _ := w.run("pdflatex", "-interaction=batchmode", "peer.tex")
				ours, theirs = append(ours, own), append(theirs, peer)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(equations), "equations")
			b.ReportMetric(median(ours), "s")
			b.ReportMetric(median(theirs), "pdflatex-s")
			b.ReportMetric(median(ours)/median(theirs), "ratio")
		})
	}
}

func steps(r *record.Record) (count int) {
	for _, item := range r.Items() {
		for _, entry := range item.Entries {
			if _, ok := entry.(*record.Step); ok {
				count++
			}
		}
	}
	return count
}

// BenchmarkGrowth shows how time and memory grow with the members.
func BenchmarkGrowth(b *testing.B) {
	for _, c := range []struct {
		command  string
		lightest bool
		counts   []int
	}{{"check", true, []int{1000, 10000}}, {"build", false, []int{400, 4000}}, {"build --summary", false, []int{10000}}} {
		for _, count := range c.counts {
			b.Run(fmt.Sprintf("%s/%d", c.command, count), func(b *testing.B) {
				w := newBench(b, members(count, c.lightest))
				var times, peaks []float64
				for b.Loop() {
					seconds, megabytes := w.run("./steelcalc", append(strings.Fields(c.command), "job.steel")...)
					times, peaks = append(times, seconds), append(peaks, megabytes)
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(median(times), "s")
				b.ReportMetric(slices.Max(peaks), "peak-MB")
			})
		}
	}
}

// BenchmarkPipeline builds 400 members within the test's process, where -cpuprofile can see it.
func BenchmarkPipeline(b *testing.B) {
	job := members(400, false)
	for b.Loop() {
		if _, err := report.PDF(io.Discard, casefile.FromText(job).Record, report.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
