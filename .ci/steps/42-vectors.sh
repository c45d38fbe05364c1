npx tsx checks/tools/vectors/corpus.ts "$1" 10
