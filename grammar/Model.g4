// NuSMV models, and HyperLTL formulas over models in darn's, AutoHyper's and HyperQB's spellings.
//
// The four share their operators and differ in precedence, so expressions are flat lists and the front
// end applies the right table. It also joins names that hold `.` or `-`, and retags the keywords. It takes the
// text of a model's spec out from behind its keyword, and parses that as a formula only if it is wanted.
grammar Model;

tokens { MODULE, DECLARE, DEFINE, ASSIGN, CONSTRAINT, COMPASSION, CONSTANTS, ISA, SPEC, CASE, ESAC, ARRAY, OF,
         QUALIFIER, WORD_INFIX, QUANTIFIER, TEMPORAL_PREFIX, BOUNDED_PREFIX, TRACE }

smv        : module+ EOF ;
formula    : quantifier* expr ';'? EOF ;

module     : MODULE NAME ('(' names? ')')? section* ;
section    : DECLARE declare* | DEFINE define* | ASSIGN assign* | CONSTRAINT expr ';'?
           | COMPASSION '(' expr ',' expr ')' ';'? | CONSTANTS names ';' | ISA names ';'? | SPEC ;
names      : NAME (',' NAME)* ;
declare    : NAME selector* ':' domain ';' ;
domain     : ARRAY expr OF domain | QUALIFIER? expr ;
define     : NAME selector* ':=' expr ';' ;
assign     : primary selector* ':=' expr ';' ;
quantifier : QUANTIFIER NAME (',' NAME)* '.' ;

expr       : operand (infix operand)* ;
infix      : '?' expr ':' | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '::' | '..' | '=' | '==' | '!=' | '<' | '<=' | '>' | '>='
           | '&' | '&&' | '|' | '||' | '^' | '->' | '<->' | WORD_INFIX ;
operand    : prefix* primary selector* ;
prefix     : '!' | '~' | '-' | '+' | TEMPORAL_PREFIX | BOUNDED_PREFIX '[' expr ',' expr ']' ;
selector   : '[' expr (':' expr)? ']' | '.' NAME | TRACE ;
primary    : NUMBER | STRING | NAME ('(' (expr (',' expr)*)? ')')? | '(' expr ')' | '{' expr (',' expr)* '}'
           | '[' expr (',' expr)* ']' | CASE expr ':' expr (';' expr ':' expr)* ';'? ESAC ;

NAME    : [\p{L}_] [\p{L}\p{Nd}_$#]* ;
NUMBER  : [0-9] [0-9a-zA-Z_]* ;
STRING  : '"' ('\\' ~[\r\n] | ~["\\\r\n])* '"' ;
COMMENT : (('--' | '//') ~[\r\n]* | '/--' .*? '--/' | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE   : [\p{White_Space}\u200B\uFEFF\u001A]+ -> skip ;
STRAY   : . ;
