npx tsx checks/export-documents.ts "$1"
npx tsx checks/export-ajv.ts "$1"
npm ci --prefix test/emit/openapi
npx tsx test/emit/openapi/check.ts "$1"
