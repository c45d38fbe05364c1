npm ci --prefix checks/types
# The truth tables take as long as the rest together.
npx tsx checks/types/truth-tables.ts &
tables=$!
status=0
npx tsx checks/types/declarations.ts || status=1
npx tsx checks/types/cases.ts "$1" || status=1
npx tsx checks/types/budgets.ts || status=1
wait "$tables"
exit "$status"
