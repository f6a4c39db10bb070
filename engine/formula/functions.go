package formula

import (
	"errors"
	"maps"
	"math"
	"slices"

	"github.com/Knetic/govaluate"
)

// roundingSlack keeps 4.0000000001 from being rounded up to 5.
const roundingSlack = 1e-9

// dimensionRule is how a function's dimension follows from its arguments'.
type dimensionRule uint8

const (
	plainToPlain dimensionRule = iota
	keepsDimension
	halvesDimension
)

type function struct {
	variadic  bool // takes two or more arguments, not one
	dimension dimensionRule
	unary     func(float64) float64
	fold      func(a, b float64) float64
}

var functions = map[string]function{
	"sqrt":  {dimension: halvesDimension, unary: math.Sqrt},
	"abs":   {dimension: keepsDimension, unary: math.Abs},
	"min":   {dimension: keepsDimension, variadic: true, fold: math.Min},
	"max":   {dimension: keepsDimension, variadic: true, fold: math.Max},
	"ceil":  {unary: func(x float64) float64 { return math.Ceil(x - roundingSlack) }},
	"floor": {unary: func(x float64) float64 { return math.Floor(x + roundingSlack) }},
	"sin":   {unary: func(x float64) float64 { return nearZero(math.Sin(x), x) }},
	"cos":   {unary: func(x float64) float64 { return nearZero(math.Cos(x), x) }},
	"tan":   {unary: func(x float64) float64 { return nearZero(math.Sin(x), x) / nearZero(math.Cos(x), x) }},
	"asin":  {unary: math.Asin},
	"acos":  {unary: math.Acos},
	"atan":  {unary: math.Atan},
	"ln":    {unary: math.Log},
	"log":   {unary: math.Log10},
	"exp":   {unary: math.Exp},
}

// Functions lists the names of the language's functions.
func Functions() []string {
	return slices.Sorted(slices.Values(append(slices.Collect(maps.Keys(functions)), "if")))
}

// nearZero clears what is left of a quantity of the given size by binary rounding alone, so that
// loads that cancel leave no force of the other sign.
func nearZero(x, size float64) float64 {
	if math.Abs(x) < 1e-14*math.Abs(size) {
		return 0
	}
	return x
}

var (
	errDivisionByZero = errors.New("division by zero")
	errNotReal        = errors.New("the result is not a real number")
	errTooLarge       = errors.New("the result is infinite or too large")
)

func finite(x float64) error {
	switch {
	case math.IsNaN(x):
		return errNotReal
	case math.IsInf(x, 0):
		return errTooLarge
	}
	return nil
}

// evaluators are the functions that generated text may call. govaluate lets NaN and infinity through
// silently, and a later min or division could hide them, so each is caught where it arises.
var evaluators = func() map[string]govaluate.ExpressionFunction {
	all := map[string]govaluate.ExpressionFunction{
		"sum":   function{fold: func(a, b float64) float64 { return nearZero(a+b, a) }}.call,
		"raise": function{fold: math.Pow}.call,
		"divisor": func(args ...any) (any, error) {
			if x, _ := args[0].(float64); x != 0 {
				return args[0], finite(x)
			}
			return nil, errDivisionByZero
		},
	}
	for name, f := range functions {
		all[name] = f.call
	}
	return all
}()

func (f function) call(args ...any) (any, error) {
	var result float64
	for i, arg := range args {
		x, _ := arg.(float64)
		if err := finite(x); err != nil {
			return nil, err
		}
		switch {
		case f.unary != nil:
			result = f.unary(x)
		case i == 0:
			result = x
		default:
			result = f.fold(result, x)
		}
	}
	return result, finite(result)
}
