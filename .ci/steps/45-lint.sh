# Lint and explain on the cases and real schemas; lint's count of a type's members against the compiler's.
npx tsx checks/lint-corpus.ts "$1"
npx tsx checks/lint-type-limit.ts
