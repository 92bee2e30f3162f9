/*
 * The .ccp language. A file is a series of declarations, each ended by ';'. They are split apart before parsing, so
 * that a fault in one cannot spoil the next.
 *
 * The grammar accepts more than the language does ('=' and '<' in a row, a condition where a number belongs), because
 * the checker can explain such faults better than a parser. Chains of operators are loops, not recursion, so their
 * length is free. The only ambiguities are where the term of a sum and the branch after 'else' end, and 'if' used as a
 * name; the first alternative, the longest reading, is always the one meant, so SLL prediction is exact.
 */
grammar Ccp;

// 'under' before another name, which Tokens.java marks. Anywhere else it is a name like any other.
tokens { UNDER }

// Entry points: one declaration, and the fragments that annotations hold.

wholeDeclaration : declaration EOF ;
wholeExpression  : condition EOF ;
wholeGoal        : (PROB block | condition) EOF ;
wholeRows        : rows EOF ;
wholeDimensions  : dimensions EOF ;

declaration
    : MODEL name                                                             # modelName
    | SET name setDefinition?                                                # set
    | role=(PARAM | RANDOM | VAR | RECOURSE) name indexing? attribute*       # quantity
    | LET name indexing? ASSIGN expression                                   # let
    | sense=(MINIMIZE | MAXIMIZE) name COLON (PROB block | expression)       # objective
    | CONSTRAINT name indexing? COLON row                                    # constraint
    | CHANCE name indexing? COLON PROB block relation expression
        (UNDER NAME)? (OTHERWISE block)?                                     # chance
    | WEIGHTS name indexing block                                            # weights
    ;

setDefinition
    : ASSIGN LBRACE (expression (COMMA expression)* COMMA?)? RBRACE          # listed
    | ASSIGN setReference                                                    # ranged
    | IN setReference                                                        # within
    ;

attribute
    : COLON name                                                             # typed
    | relation expression                                                    # bounded
    | IN setReference                                                        # between
    | DEFAULT expression                                                     # defaulted
    | TILDE name LPAREN arguments? RPAREN                                    # drawn
    ;

indexing     : LBRACKET dimensions RBRACKET ;
dimensions   : dimension (COMMA dimension)* (WHERE condition)? ;
dimension    : binding | setReference ;
loops        : binding (COMMA binding)* (WHERE condition)? ;
binding      : (name | LPAREN name (COMMA name)* RPAREN) IN setReference ;
setReference : expression (DOTS expression)? ;

block : LBRACE rows? RBRACE ;
// The ';' after a row that ends in '}' is optional: Tokens.java supplies it.
rows  : row (SEMICOLON row)* SEMICOLON? ;

row
    : FORALL LPAREN loops RPAREN row                                         # forAll
    | FORALL LPAREN name RPAREN row                                          # forAllWeights
    | block                                                                  # group
    | expression (comparator expression)* (IMPLIES row)?                     # comparisons
    ;

// Outside a row, '=>' can only be a miswritten '>='.
relation   : LE | GE | EQ | NE | LT | GT | ASSIGN | MISWRITTEN_RELATION | IMPLIES ;
comparator : LE | GE | EQ | NE | LT | GT | ASSIGN | MISWRITTEN_RELATION ;

condition   : conjunction (OR conjunction)* ;
conjunction : negation (AND negation)* ;
negation    : NOT negation | test ;
test        : expression ((relation expression)+ | NOT? IN setReference)? ;

expression : product (operators+=(PLUS | MINUS) product)* ;
product    : factor (operators+=(STAR | SLASH) factor)* ;
factor     : sign=(PLUS | MINUS) factor | primary (CARET factor)? ;
arguments  : expression (COMMA expression)* ;

primary
    : NUMBER                                                                 # number
    | TEXT                                                                   # text
    | LPAREN condition (COMMA condition)* RPAREN                             # parenthesised
    | IF condition THEN expression ELSE expression                           # conditional
    | WORST LPAREN name RPAREN product                                       # worst
    | NAME LPAREN loops RPAREN product                                       # aggregate
    | NAME LPAREN arguments? RPAREN                                          # call
    | name (LBRACKET arguments RBRACKET)? member*                            # reference
    ;

member : DOT name (LBRACKET arguments RBRACKET)? ;

// Every word but 'not' can be a name.
name
    : NAME | MODEL | SET | PARAM | RANDOM | VAR | RECOURSE | LET | MINIMIZE | MAXIMIZE | CONSTRAINT | CHANCE | WEIGHTS
    | PROB | FORALL | WORST | IF | THEN | ELSE | IN | WHERE | AND | OR | DEFAULT | OTHERWISE
    ;

// The order of the words matters to Tokens.java: first those that open a declaration, last those that join two parts.
MODEL      : 'model' ;
SET        : 'set' ;
PARAM      : 'param' ;
RANDOM     : 'random' ;
VAR        : 'var' ;
RECOURSE   : 'recourse' ;
LET        : 'let' ;
MINIMIZE   : 'minimize' ;
MAXIMIZE   : 'maximize' ;
CONSTRAINT : 'constraint' ;
CHANCE     : 'chance' ;
WEIGHTS    : 'weights' ;
PROB       : 'prob' ;
FORALL     : 'forall' ;
WORST      : 'worst' ;
IF         : 'if' ;
THEN       : 'then' ;
ELSE       : 'else' ;
IN         : 'in' ;
WHERE      : 'where' ;
AND        : 'and' ;
OR         : 'or' ;
DEFAULT    : 'default' ;
OTHERWISE  : 'otherwise' ;
NOT        : 'not' ;

LE        : '<=' ;
GE        : '>=' ;
EQ        : '==' ;
NE        : '!=' ;
LT        : '<' ;
GT        : '>' ;
ASSIGN    : '=' ;
IMPLIES   : '=>' ;
MISWRITTEN_RELATION : '=<' | '<>' | [\u2260\u2264\u2265] ;

PLUS      : '+' ;
MINUS     : '-' ;
STAR      : '*' ;
SLASH     : '/' ;
CARET     : '^' ;
TILDE     : '~' ;
DOTS      : '..' ;
DOT       : '.' ;
COMMA     : ',' ;
COLON     : ':' ;
SEMICOLON : ';' ;
LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACKET  : '[' ;
RBRACKET  : ']' ;
LBRACE    : '{' ;
RBRACE    : '}' ;

NAME   : [_\p{L}] [_\p{L}\p{Mn}\p{Mc}\p{Nd}]* ;
NUMBER : ([0-9]+ ('.' [0-9]+)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;
TEXT   : '"' ~["\n]* '"' ;

LINE_COMMENT  : '//' ~[\n]* -> channel(HIDDEN) ;
BLOCK_COMMENT : '/*' COMMENT_BODY '*'+ '/' -> skip ;
SPACE         : [\t\n\f\p{Zs}]+ -> skip ;

// Faults, kept as tokens so that they can be explained.
FOREIGN_COMMENT  : '#' ~[\n]* ;
UNCLOSED_COMMENT : '/*' COMMENT_BODY '*'* EOF ;
UNCLOSED_TEXT    : '"' ~["\n]* ;
STRAY            : . ;

fragment COMMENT_BODY : (~'*' | '*'+ ~[*/])* ;
