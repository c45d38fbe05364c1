# The packed package: its manifest, its types, and loading it on the oldest and the newest Node.
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
npm pack --silent --ignore-scripts --pack-destination "$project" >/dev/null
tarball=$(echo "$project"/proviso-*.tgz)

npx publint run --strict "$tarball"
npx attw "$tarball"

oldest=$(node -p 'require("./package.json").engines.node.replace(">=", "")').0
lowest_zod=$(node -p 'require("./package.json").peerDependencies.zod.replace("^", "")')
cp checks/package/consumer/* "$project"
cd "$project"
echo '{ "private": true }' >package.json
npm install --silent "$tarball"
node imported.mjs without-zod
npm install --silent "zod@$lowest_zod"

for version in "$oldest" latest; do
  # The binary comes in a package for each platform, on which the package `node` depends.
  npm install --silent --prefix "node-$version" "node-$(node -p 'process.platform + "-" + process.arch')@$(npm view "node@$version" version)"
  binary=$(echo "node-$version"/node_modules/node-*/bin/node)
  "$binary" imported.mjs
  "$binary" required.cjs
  "$binary" node_modules/proviso/dist/cli/main.js --version
done

# A CommonJS project's compiler finds the types too.
"$OLDPWD/node_modules/.bin/tsc" --noEmit --strict --module nodenext typed.cts
