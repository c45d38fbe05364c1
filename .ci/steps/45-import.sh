npx tsx checks/import-corpus.ts "$1"
