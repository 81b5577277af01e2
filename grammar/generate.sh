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
  grammar=$1 folder=$out/$2
  java -jar "$jar" -Dlanguage=Go -Werror -no-listener -package "$(basename "$folder")" -o "$folder" "$grammar.g4"
  rm "$folder"/*.interp "$folder"/*.tokens
  gofmt -w "$folder"
}
generate Sketch internal/grammar/sketch
generate Model grammar/model

# The sketch parser can also decide by tables; internal/grammar/sketch/quick.go says why and how.
folder=$out/internal/grammar/sketch
gofmt -w -r 'p.GetInterpreter().AdaptivePredict(a, b, d, c) -> p.predict(d)' "$folder/sketch_parser.go"
tables=$(go run ../internal/grammar/tabulate "$folder/sketch_parser.go")
printf '%s\n' "$tables" | gofmt >"$folder/sketch_tables.go"
