# The examples against the real libraries and the packed package, the form in Chromium.
source .ci/chromium.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
npm pack --silent --ignore-scripts --pack-destination "$work" >/dev/null

cd examples/integrations
npm ci --loglevel=error
npm install --no-save --loglevel=error "$work"/proviso-*.tgz
[ "$(npm ls zod --all --parseable | wc -l)" = 1 ] || { echo "more than one copy of zod"; exit 1; }
npm test
