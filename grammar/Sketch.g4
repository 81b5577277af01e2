// The sketch language.
//
// Expressions are flat lists of operands and operators. The front end applies precedence, which keeps
// long chains from recursing and prediction to one or two tokens. It also checks that a missing `;`
// ends a line, and retags the words that are keywords only where a name could not stand.
grammar Sketch;

tokens { QUANTIFIER, POLICY, TEMPORAL_PREFIX, TEMPORAL_INFIX, STRUCT, REF, SWITCH, CASE, DEFAULT, DO, ELEMENT_TYPE }

sketch     : (enumDecl | structDecl | spec | definition | ';')* EOF ;
loneSpec   : 'spec'? specBody ';'? EOF ;

enumDecl   : 'enum' NAME '{' NAME (',' NAME)* ','? '}' ;
structDecl : STRUCT NAME '{' (fields SEMI?)* '}' ;
fields     : typeName field (',' field)* ;
field      : NAME length* ;
definition : CONST? typeName NAME (function | variable (',' NAME variable)*) ;
function   : '(' (param (',' param)* | VOID)? ')' ('where' expr)? block ;
param      : (CONST | REF)? typeName NAME length* ;
variable   : length* ('=' rightSide)? ;
length     : '[' expr? ']' ;
rightSide  : (STAR | expr) ('where' expr)? ;

typeName   : scalarType length* | ELEMENT_TYPE length+ | VOID | NAME ;
scalarType : INT ('<' bound '..' bound '>')? | SIZED ;
bound      : operand (boundOp operand)* ;
boundOp    : '+' | '-' | STAR | '/' | '%' | '<<' ;

block      : '{' statement* '}' ;
statement  : block | ifStmt | whileStmt | doStmt SEMI? | forStmt | switchStmt | simple SEMI? | jump SEMI? | SEMI ;
ifStmt     : 'if' '(' condition ')' statement ('else' statement)? ;
whileStmt  : 'while' '(' condition ')' statement ;
doStmt     : DO statement 'while' '(' condition ')' ;
forStmt    : 'for' '(' first=simple? ';' condition? ';' post=simple? ')' statement ;
switchStmt : SWITCH '(' expr ')' '{' (label | statement)* '}' ;
label      : (CASE exprs | DEFAULT) ':' ;
condition  : STAR | expr ;
jump       : word='break' | word='continue' | word='return' expr? | word='observe' ('(' ')')? ;
simple     : local | call | update ;
local      : CONST? typeName NAME variable (',' NAME variable)* ;
update     : op=('++' | '--') NAME selector* | NAME selector* (op=('++' | '--') | op=('=' | COMPOUND) rightSide) ;
call       : NAME '(' (argument (',' argument)*)? ')' ;
argument   : REF? expr ;

spec       : 'spec' specBody ;
specBody   : (NAME ':')? (policy | quantifier* expr) ;
quantifier : QUANTIFIER NAME (',' NAME)* '.' ;
policy     : POLICY '(' (policyList (';' policyList)* ';'?)? ')' ;
policyList : NAME ':' exprs? ;

exprs      : expr (',' expr)* ;
expr       : operand (infix operand)* ;
infix      : '?' expr ':' | boundOp | '>>' | '<' | '<=' | '>' | '>=' | '==' | '!=' | '&' | '^' | '|'
           | '&&' | '||' | '->' | '<->' | TEMPORAL_INFIX ;
operand    : prefix* primary selector* ;
selector   : '[' expr ']' | '.' NAME ;
prefix     : '!' | '~' | '-' | '+' | TEMPORAL_PREFIX | 'if' expr 'then' expr 'else' | '(' scalarType ')' ;
primary    : NUMBER | CHARACTER | STRING | BOOLEAN | call | NAME | hole | scalarType? '(' expr ')' | '{' exprs ','? '}' ;
hole       : '?' '{' choices=exprs ','? '}'
           | ('?' (view='[' items=exprs? ']')? | view='??') ('(' expr ')')? ;

CONST    : 'const' ;
VOID     : 'void' ;
INT      : 'int' ;
SIZED    : 'bool' | 'string' | 'u'? 'int' ('8' | '16' | '32') ;
BOOLEAN  : 'true' | 'false' ;
STAR     : '*' ;
SEMI     : ';' ;
COMPOUND : ([-+*/%&^|] | '<<' | '>>') '=' ;
NAME     : LETTER (LETTER | [0-9])* ;
NUMBER   : [0-9] [0-9a-zA-Z_]* ;
STRING   : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' ;
CHARACTER : '\'' (~['\\\r\n] | '\\' ~[\r\n] [0-9a-fA-F]*) '\'' ;

COMMENT      : ('//' ~[\r\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;
OPEN_COMMENT : '/*' ;
SPACE        : [\p{White_Space}\u200B\uFEFF\u001A]+ -> skip ;
STRAY        : . ;

// Beyond ASCII, all but spaces; the front end refuses what is no letter. \p{L} is slow to load on every run.
fragment LETTER : [a-zA-Z_\u00A1-\u167F\u1681-\u1FFF\u200C-\u2027\u2030-\u205E\u2060-\u2FFF\u3001-\uFEFE\uFF00-\u{10FFFF}] ;
