# The built playground, in Chromium.
source .ci/chromium.sh
npm --prefix playground ci --loglevel=error
npm --prefix playground test
