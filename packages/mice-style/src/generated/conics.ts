// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

export {};
