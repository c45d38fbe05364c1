npx tsx checks/case-issues.ts "$1"
