// NuSMV models, and HyperLTL formulas over models in darn's, AutoHyper's and HyperQB's spellings.
//
// The four share their operators and differ in precedence, so expressions are flat lists and the front
// end applies the right table. It also joins names that hold `.` or `-`, and retags the keywords.
grammar Model;

tokens { MODULE, DECLARE, DEFINE, ASSIGN, CONSTRAINT, CONSTANTS, CASE, ESAC, ARRAY, OF,
         WORD_INFIX, QUANTIFIER, TEMPORAL_PREFIX, TRACE }

smv        : MODULE NAME section* EOF ;
formula    : quantifier* expr ';'? EOF ;

section    : DECLARE declare* | DEFINE define* | ASSIGN assign* | CONSTRAINT expr ';'?
           | CONSTANTS NAME (',' NAME)* ';' ;
declare    : NAME index* ':' domain ';' ;
domain     : ARRAY expr OF domain | expr ;
define     : NAME index* ':=' expr ';' ;
assign     : primary index* ':=' expr ';' ;
quantifier : QUANTIFIER NAME (',' NAME)* '.' ;

expr       : operand (infix operand)* ;
infix      : '?' expr ':' | '*' | '/' | '%' | '+' | '-' | '..' | '=' | '==' | '!=' | '<' | '<=' | '>' | '>='
           | '&' | '&&' | '|' | '||' | '^' | '->' | '<->' | WORD_INFIX ;
operand    : prefix* primary (index | TRACE)* ;
prefix     : '!' | '~' | '-' | TEMPORAL_PREFIX ;
index      : '[' expr ']' ;
primary    : NUMBER | STRING | NAME ('(' expr (',' expr)* ')')? | '(' expr ')' | '{' expr (',' expr)* '}'
           | CASE expr ':' expr (';' expr ':' expr)* ';'? ESAC ;

NAME    : [\p{L}_] [\p{L}\p{Nd}_$#]* ;
NUMBER  : [0-9] [0-9a-zA-Z_]* ;
STRING  : '"' ('\\' ~[\r\n] | ~["\\\r\n])* '"' ;
COMMENT : (('--' | '//') ~[\r\n]* | '/--' .*? '--/' | '/*' .*? '*/') -> skip ;
SPACE   : [\p{White_Space}\u200B\uFEFF\u001A]+ -> skip ;
STRAY   : . ;
