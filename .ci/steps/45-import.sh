npx tsx checks/tools/import/corpus.ts "$1"
