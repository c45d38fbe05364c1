# The command as a user gets it: packed, installed outside the checkout, run on real workflows.
workflows=$(cd "$1/schemastore/github-workflow" && pwd)
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT

npm pack --silent --ignore-scripts --pack-destination "$project" >/dev/null
cd "$project"
echo '{ "private": true }' >package.json
npm install --silent --no-audit --no-fund ./proviso-*.tgz

# Usage: expect STATUS LAST_LINE_PATTERN ARGUMENTS...
expect() {
  local wanted=$1 pattern=$2 status=0
  shift 2
  node_modules/.bin/proviso "$@" >output.txt 2>&1 || status=$?
  if [[ $status != "$wanted" || $(tail -n 1 output.txt) != $pattern ]]; then
    cat output.txt
    echo "proviso $*: expected status $wanted and \"$pattern\", got status $status" >&2
    exit 1
  fi
  tail -n 1 output.txt
}

export NO_COLOR=1
expect 0 '* 34 files are valid' validate "$workflows/schema.json" "$workflows/valid"
expect 1 '* 20 files: 20 invalid, 0 valid *' validate "$workflows/schema.json" "$workflows/invalid"

cat >schema.ts <<'SCHEMA'
import * as s from "proviso";
export default s.object({ port: s.integer() });
SCHEMA
echo 'port = 80' >config.toml
expect 0 '* config.toml is valid' validate schema.ts config.toml
expect 2 'error: missing.json: no such file or directory' validate schema.ts missing.json
