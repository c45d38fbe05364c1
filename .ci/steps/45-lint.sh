# Lint and explain on the cases and real schemas; lint's count of a type's members against the compiler's.
npx tsx checks/tools/lint/corpus.ts "$1"
npx tsx checks/tools/lint/type-limit.ts
