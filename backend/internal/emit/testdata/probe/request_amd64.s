#include "textflag.h"

// A client request: rotations that add up to nothing, which valgrind looks out for, and then an exchange.
TEXT ·probe_request(SB), NOSPLIT, $0-16
	MOVQ  arguments+0(FP), AX
	XORL  DX, DX
	ROLQ  $3, DI
	ROLQ  $13, DI
	ROLQ  $61, DI
	ROLQ  $51, DI
	XCHGQ BX, BX
	MOVQ  DX, ret+8(FP)
	RET
