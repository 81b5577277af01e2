" Syntax of darn's sketches. A word that may also be a name is matched only where it has its meaning.
if exists("b:current_syntax")
  finish
endif

syntax keyword darnStatement break continue return observe where
syntax keyword darnConditional if then else
syntax keyword darnRepeat for while
syntax keyword darnStorage const enum
syntax keyword darnType void bool string int int8 int16 int32 uint8 uint16 uint32
syntax keyword darnBoolean true false
syntax match darnType /\<\%(int64\|uint64\|u\=int\%(8\|16\|32\|64\)_t\|[iu]\%(8\|16\|32\|64\)\)\>\ze\%(\%(\[[^]]*\]\)*\s\+\k\|[()]\)/
syntax match darnStorage /\<\%(struct\|ref\)\ze\s\+\k/
syntax match darnConditional /\<switch\ze\s*(\|\<case\ze\s\+[^=;]*:\|\<default\ze\s*:/
syntax match darnRepeat /\<do\ze\%(\s*{\|\s\+\k\|\s*$\)/
syntax match darnBuiltin /\<\%(Print\|len\|min\|max\|abs\)\ze\s*(\|\<assert\>/
syntax match darnNumber /\<\d\w*/
syntax match darnCharacter /'\%([^'\\]\|\\.\x*\)'/
syntax region darnString start=/"/ skip=/\\./ end=/"/ oneline

" A conditional's ? follows a value, and a hole's does not.
syntax match darnHole /??\|\%(\%(^\|[-+*/%&|^~!<>=,;:([{]\|\<\%(return\|if\|then\|else\|bool)\|u\=int\d*)\)\)\s*\)\@20<=?\%(\s\+\%(then\|else\)\@![^-+*/%&|^<>=,;:)} ]\)\@!/

" A spec ends with its semicolon, or before a line that starts with something else.
syntax region darnSpec matchgroup=darnStatement start=/\<spec\>/ matchgroup=NONE end=/;/
      \ end=/^\ze\%(spec\|const\|enum\|struct\|void\|bool\|string\|u\=int\d*\)\>/ contains=@darnFormula,darnGroup
syntax region darnGroup start=/(/ end=/)/ contained contains=@darnFormula,darnGroup
syntax cluster darnFormula contains=darnLogic,darnTrace,darnConditional,darnType,darnBoolean,darnBuiltin,darnNumber,darnCharacter,darnString,darnComment
syntax match darnLogic /\<\%(forall\|exists\|[GFXUWR]\)\>\ze\s*[^][.,:= ]\|<\=->/ contained
syntax match darnLogic /\<\%(noninterference\|gni\|opacity\|constant_time\)\ze\s*(\|\<\%(public\|secret\|observed\)\ze\s*:/ contained
syntax match darnTrace /\<\%(printed\|halted\|result\)\>/ contained

syntax match darnComment "//.*" contains=@Spell
syntax region darnComment start="/\*" end="\*/" contains=@Spell
syntax sync fromstart

highlight default link darnStatement Statement
highlight default link darnConditional Conditional
highlight default link darnRepeat Repeat
highlight default link darnStorage StorageClass
highlight default link darnType Type
highlight default link darnBoolean Boolean
highlight default link darnBuiltin Function
highlight default link darnNumber Number
highlight default link darnCharacter Character
highlight default link darnString String
highlight default link darnHole Todo
highlight default link darnLogic Keyword
highlight default link darnTrace Identifier
highlight default link darnComment Comment

let b:current_syntax = "darn"
