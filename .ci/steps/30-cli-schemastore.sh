# Real schemas and files, through the command's own readers.
npx tsx checks/cli/schemastore.ts "$1"
