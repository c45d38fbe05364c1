npx tsx checks/tools/declarations/corpus.ts "$1"
npx tsx scripts/cookbook.ts "$1" --check
