# The target mongodb, on a real server that lives only as long as this step.
server=$PWD/.scratch/mongodb
[ -x "$server/bin/mongod" ] ||
  micromamba create --yes --quiet --prefix "$server" --override-channels -c conda-forge 'mongodb=8'
npm ci --prefix checks/emit/mongodb

work=$(mktemp -d)
port=$(node -e 'const at = net.createServer().listen(0, "127.0.0.1", () => {
  console.log(String(at.address().port));
  at.close();
})')
"$server/bin/mongod" --dbpath "$work" --bind_ip 127.0.0.1 --port "$port" --nounixsocket \
  --wiredTigerCacheSizeGB 0.25 >"$work/log" 2>&1 &
pid=$!
trap 'kill "$pid" 2>/dev/null || true; wait "$pid" || true; rm -rf "$work"' EXIT
trap 'exit 1' INT TERM

# The driver waits for the server to answer.
npx tsx checks/emit/mongodb/check.ts "$1" "$port" || {
  kill -0 "$pid" 2>/dev/null || tail -n 20 "$work/log"
  exit 1
}
