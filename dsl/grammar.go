package dsl

import (
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The grammar of an expression, loosest binding first. Each captured token carries its index as its offset.
type (
	comparisonRule struct {
		Left  sumRule     `parser:"@@"`
		Sign  lexer.Token `parser:"( @('<' | '<=' | '>' | '>=' | '==' | '!=')"`
		Right *sumRule    `parser:"  @@ )?"`
	}
	sumRule struct {
		First productRule `parser:"@@"`
		Rest  []termRule  `parser:"@@*"`
	}
	termRule struct {
		Sign    lexer.Token `parser:"@('+' | '-')"`
		Operand productRule `parser:"@@"`
	}
	productRule struct {
		First powerRule    `parser:"@@"`
		Rest  []factorRule `parser:"@@*"`
	}
	factorRule struct {
		Sign    lexer.Token `parser:"@('*' | '/')"`
		Operand powerRule   `parser:"@@"`
	}
	powerRule struct {
		Signs    []signRule `parser:"@@*"`
		Base     atomRule   `parser:"@@"`
		Exponent *powerRule `parser:"( '^' @@ )?"`
	}
	signRule struct {
		Sign lexer.Token `parser:"@('-' | '+')"`
	}
	atomRule struct {
		Number    lexer.Token      `parser:"  @Number Unit?"`
		Name      lexer.Token      `parser:"| @Word"`
		Arguments []comparisonRule `parser:"  ( '(' @@ ( ',' @@ )* ')' )?"`
		Inner     *comparisonRule  `parser:"| '(' @@ ')'"`
	}
)

// headRule is the grammar of a statement up to its values or its body. A statement that does not
// match it is a key followed at once by values: note "text", check a < b.
type headRule struct {
	Key   lexer.Token `parser:"@Word"`
	Name  lexer.Token `parser:"@Word?"`
	Title lexer.Token `parser:"@Text?"`
	Sign  lexer.Token `parser:"@('=' | '{')"`
}

var (
	expressionParser = sync.OnceValue(func() *participle.Parser[comparisonRule] {
		return participle.MustBuild[comparisonRule](participle.Lexer(tokenTypes{}))
	})
	headParser = sync.OnceValue(func() *participle.Parser[headRule] {
		return participle.MustBuild[headRule](participle.Lexer(tokenTypes{}))
	})
)

// tokenTypes tells participle the names of the scanner's tokens. It scans nothing itself.
type tokenTypes struct{ lexer.Definition }

func (tokenTypes) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF": lexer.EOF, "Word": wordToken.symbol(), "Number": numberToken.symbol(),
		"Unit": unitToken.symbol(), "Text": textToken.symbol(),
	}
}

// symbol is never zero, which marks a token that a rule did not capture.
func (k tokenKind) symbol() lexer.TokenType { return lexer.TokenType(k) + 1 }

func captured(t lexer.Token) bool { return t.Type > 0 }

// replay feeds scanned tokens to participle.
type replay struct {
	tokens []token
	at     int
}

func (r *replay) Next() (lexer.Token, error) {
	position := lexer.Position{Offset: r.at}
	if r.at == len(r.tokens) {
		return lexer.EOFToken(position), nil
	}
	t := r.tokens[r.at]
	r.at++
	if t.kind != signToken {
		t.text = "" // so that the text "+" is not taken for the sign
	}
	return lexer.Token{Type: t.kind.symbol(), Value: t.text, Pos: position}, nil
}

func parseTokens[Rule any](parser *participle.Parser[Rule], tokens []token) (*Rule, error) {
	stream, err := lexer.Upgrade(&replay{tokens: tokens})
	if err != nil {
		return nil, err
	}
	return parser.ParseFromLexer(stream)
}
