npx tsx checks/declarations.ts "$1"
npx tsx scripts/cookbook.ts "$1" --check
