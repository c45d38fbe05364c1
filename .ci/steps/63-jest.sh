# The packed package in a CommonJS project with Jest's and ts-jest's defaults, and in jsdom.
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
npm pack --silent --ignore-scripts --pack-destination "$project" >/dev/null
cp checks/package/jest/* "$project"
cd "$project"
npm install --silent ./proviso-*.tgz
npx jest
npx jest --env jsdom
npm install --silent --save-dev jest@30 jest-environment-jsdom@30
npx jest
