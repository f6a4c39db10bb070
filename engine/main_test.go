package engine_test

import (
	"testing"

	"github.com/steelcalc/steelcalc/internal/seeded"
)

func TestMain(m *testing.M) { seeded.Run(m) }
