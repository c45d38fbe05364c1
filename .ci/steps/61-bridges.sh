npx tsx checks/case-bridges.ts "$1"
