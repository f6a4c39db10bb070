package engine

import "github.com/steelcalc/steelcalc/engine/record"

// abridge drops the working of the items that do not fail. It is done as soon as each is checked, so that
// a summary of a large job never holds all the working at once.
func abridge(items []*record.Item) {
	for _, item := range items {
		if item.Status == record.Fail {
			continue
		}
		item.Brief, item.Entries, item.Figures = true, nil, nil
		for _, check := range item.Checks {
			check.Left, check.Right = record.Expression{}, record.Expression{}
		}
	}
}

// restoreGoverning checks the most utilised item of each kind again, and keeps its working.
func (j *job) restoreGoverning(queue []*task) {
	type place struct {
		task  *task
		index int
	}
	governing := map[string]place{}
	for _, t := range queue {
		for i, item := range t.records {
			if best, ok := governing[item.Kind]; !ok || item.Utilisation > best.task.records[best.index].Utilisation {
				governing[item.Kind] = place{t, i}
			}
		}
	}
	for _, at := range governing {
		if again := j.finish(&task{item: at.task.item, whole: true}); len(again.records) > at.index {
			at.task.records[at.index] = again.records[at.index]
			at.task.records[at.index].Brief = false
		}
	}
}
