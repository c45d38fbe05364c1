npx tsx checks/case-issues.ts "$1"
npx tsx checks/issue-counts.ts "$1"
