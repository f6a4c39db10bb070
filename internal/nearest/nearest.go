// Package nearest finds the word that a misspelt one was meant to be.
package nearest

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longest bounds the work: nobody mistypes a word of this length.
const longest = 64

// Word returns the known word that is nearest to the given one, if any is near. Of equals, the first wins.
func Word(word string, known []string) (string, bool) {
	if len(word) > longest {
		return "", false
	}
	word = strings.ToLower(word)
	best, least := "", 2*(1+len(word)/4)+1
	for _, candidate := range known {
		if d := distance(word, strings.ToLower(candidate)); d < least {
			best, least = candidate, d
		}
	}
	return best, best != ""
}

// distance counts half edits, so that two swapped letters are nearer than any other slip.
func distance(a, b string) int {
	edits := levenshtein.ComputeDistance(a, b)
	switch {
	case edits == 2 && slices.Equal(slices.Sorted(slices.Values([]rune(a))), slices.Sorted(slices.Values([]rune(b)))):
		return 1
	case edits >= max(len(a), len(b)):
		return 2 * longest // nothing in common
	}
	return 2 * edits
}

// Hint asks whether the nearest known word was meant. If none is near, it gives otherwise.
func Hint(word string, known []string, otherwise string) string {
	if near, ok := Word(word, known); ok {
		return "did you mean " + near + "?"
	}
	return otherwise
}
