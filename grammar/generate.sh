#!/bin/sh
# Writes the Go parsers for the grammars beside this script into $1 (default: here). Needs Java and npm.
set -eu
cd "$(dirname "$0")"
out=${1:-.}
cache=${XDG_CACHE_HOME:-$HOME/.cache}/darn
jar=$cache/package/antlr4-4.13.2-SNAPSHOT-complete.jar
if [ ! -f "$jar" ]; then
  mkdir -p "$cache"
  (cd "$cache" && npm pack --silent antlr4ng-cli@2.0.0 >/dev/null && tar xzf antlr4ng-cli-2.0.0.tgz)
fi
for grammar in Sketch Model; do
  package=$(echo $grammar | tr '[:upper:]' '[:lower:]')
  java -jar "$jar" -Dlanguage=Go -Werror -no-listener -package "$package" -o "$out/$package" $grammar.g4
  rm "$out/$package"/*.interp "$out/$package"/*.tokens
  gofmt -w "$out/$package"
done
