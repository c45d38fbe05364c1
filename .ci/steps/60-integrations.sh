# The examples against the real libraries and the packed package, the form in Chromium.
if ! command -v chromium >/dev/null; then
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core >/dev/null
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
npm pack --silent --ignore-scripts --pack-destination "$work" >/dev/null

cd examples/integrations
npm ci --loglevel=error
npm install --no-save --loglevel=error "$work"/proviso-*.tgz
[ "$(npm ls zod --all --parseable | wc -l)" = 1 ] || { echo "more than one copy of zod"; exit 1; }
npm test
