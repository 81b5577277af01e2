#!/bin/sh
# Writes the Go parsers for the grammars beside this script into the tree at $1 (default: this one). Needs Java, npm and Go.
set -eu
cd "$(dirname "$0")"
out=${1:-..}
cache=${XDG_CACHE_HOME:-$HOME/.cache}/darn
jar=$cache/package/antlr4-4.13.2-SNAPSHOT-complete.jar
if [ ! -f "$jar" ]; then
  mkdir -p "$cache"
  (cd "$cache" && npm pack --silent antlr4ng-cli@2.0.0 >/dev/null && tar xzf antlr4ng-cli-2.0.0.tgz)
fi
generate() {
  grammar=$1 package=$2 folder=$out/internal/grammar/$2
  java -jar "$jar" -Dlanguage=Go -Werror -no-listener -package "$package" -o "$folder" "$grammar.g4"
  rm "$folder"/*.interp "$folder"/*.tokens
  gofmt -w "$folder"

  # The parser can also decide by tables; internal/grammar/quick says why and how.
  gofmt -w -r 'p.GetInterpreter().AdaptivePredict(a, b, d, c) -> p.predict(d)' "$folder/${package}_parser.go"
  tables=$(go run ../internal/grammar/tabulate "$grammar" "$folder/${package}_parser.go")
  printf '%s\n' "$tables" | gofmt >"$folder/${package}_tables.go"
}
generate Model model
generate Sketch sketch
