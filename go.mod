module darn

go 1.26.8

require (
	github.com/antlr4-go/antlr/v4 v4.13.1
	github.com/aymanbagabas/go-udiff v0.4.2
	github.com/crillab/gophersat v1.4.0
	github.com/spf13/pflag v1.1.0
	golang.org/x/term v0.49.0
	golang.org/x/text v0.45.0
)

require (
	golang.org/x/exp v0.0.0-20240506185415-9bf2ced13842 // indirect
	golang.org/x/sys v0.51.0 // indirect
)
