npx tsx checks/vectors.ts "$1" 10
