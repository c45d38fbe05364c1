npm ci --prefix checks/infer
# The truth tables take as long as the rest together.
npx tsx checks/infer/truth-tables.ts &
tables=$!
status=0
npx tsx checks/infer/declarations.ts || status=1
npx tsx checks/infer/cases.ts "$1" || status=1
npx tsx checks/infer/budgets.ts || status=1
wait "$tables"
exit "$status"
