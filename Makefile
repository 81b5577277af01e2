# CaDiCaL is the faster SAT solver, and is used when its header is there. `make TAGS=` leaves it out.
TAGS ?= $(shell echo '\#include <ccadical.h>' | $${CC:-cc} -E - >/dev/null 2>&1 && [ "$$(go env CGO_ENABLED)" = 1 ] && echo cadical)
# On Linux it is linked statically, so that the binary runs where CaDiCaL is not installed.
STATIC = $(if $(and $(TAGS),$(filter linux,$(shell go env GOOS))),-tags '$(TAGS) netgo osusergo' -ldflags '-extldflags=-static',-tags '$(TAGS)')
PACKAGES = $(shell go list ./... | grep -v '/grammar/')
GOLANGCI_LINT ?= go run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
# The packages with code that is built only for the site. `go run` must build the linter itself for this machine.
WASM_PACKAGES = ./cmd/darn/internal/play/wasm ./internal/yield
WASM = env GOOS=js GOARCH=wasm
WASM_LINT = $(if $(filter go,$(firstword $(GOLANGCI_LINT))),$(patsubst run,run -exec '$(WASM)',$(GOLANGCI_LINT)),$(WASM) $(GOLANGCI_LINT))
FUZZTIME ?= 30s
SEEDS ?= 6000

.PHONY: build install site test soak mutants promises lint generate fuzz bench corpus planted

build:
	go build -trimpath $(STATIC) -o bin/darn ./cmd/darn

install:
	go install -trimpath $(STATIC) ./cmd/darn

# Writes the playground into DIR as static files; see docs/site.md. The shell reads DIR, so it may hold spaces and quotes.
site:
	$(if $(DIR),,$(error give the folder, as in: make site DIR=out))
	CGO_ENABLED=0 go run -trimpath ./cmd/darn/internal/play/site "$$DIR"

test:
	@command -v chromium >/dev/null || echo "chromium is not installed, so the browser tests are skipped"
	@command -v nvim >/dev/null || echo "nvim is not installed, so the tests of the language server in Neovim are skipped"
	@command -v z3 >/dev/null || echo "z3 is not installed, so checking certificates with it is skipped"
	@command -v cvc5 >/dev/null || echo "cvc5 is not installed, so checking certificates with it is skipped"
	@command -v valgrind >/dev/null || echo "valgrind is not installed, so running constant-time code under it is skipped"
	@command -v gcc >/dev/null || echo "gcc is not installed, so testing constant-time C with it is skipped"
	@command -v clang >/dev/null || echo "clang is not installed, so testing constant-time C with it is skipped"
	go test -tags '$(TAGS)' -timeout 30m $(TESTFLAGS) $(PACKAGES)

soak:
	go test -tags '$(TAGS)' -timeout 0 -v -run OnRandomSketches ./internal/engine -seeds $(SEEDS) -certify-every 49 $(TESTFLAGS)

mutants:
	go run ./internal/mutants -tags '$(TAGS)'

promises:
	go test ./internal/promises -run TestPromisesAreKept -record

lint:
	go vet -tags '$(TAGS)' $(PACKAGES)
	$(GOLANGCI_LINT) run --build-tags '$(TAGS)'
	$(WASM) go vet $(WASM_PACKAGES)
	$(WASM_LINT) run $(WASM_PACKAGES)

generate:
	grammar/generate.sh
	go generate ./...

fuzz:
	for target in Sketch Model Formula; do go test ./frontend -run '^$$' -fuzz "^Fuzz$$target$$" -fuzztime $(FUZZTIME) || exit; done

# With DIR, only the sketches in that folder are timed, each beside cvc5 on the NAME.sl next to it.
bench: build
ifdef DIR
	go run ./cmd/darn/internal/measure folder bin/darn "$(DIR)"
else
	go test -tags '$(TAGS)' -p 1 -run '^$$' -bench . -benchtime 1x ./internal/engine ./repair ./backend/internal/emit
	go run ./cmd/darn/internal/measure processes bin/darn
	go run ./cmd/darn/internal/measure horn bin/darn testdata/unbounded
endif

# DIR holds models, formulas and a table verdicts.tsv; see docs/models.md.
corpus: build
	go run ./cmd/darn/internal/measure corpus bin/darn $(or $(DIR),$(error give the folder as DIR=...))

# Plants leaks and slips in PROGRAMS correct programs (150) for darn fix to take out. With DIR, they are kept there.
planted: build
	go run ./cmd/darn/internal/measure planted $(if $(PROGRAMS),-programs $(PROGRAMS)) $(if $(DIR),-keep "$(DIR)") bin/darn
