npx tsx checks/emit/variants/documents.ts "$1" --stride 7
npm ci --prefix checks/emit/variants
npx tsx checks/emit/variants/generators.ts "$1"
