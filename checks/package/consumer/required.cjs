/* eslint-disable */
require("./use.cjs")("require", require("proviso"), require("proviso/zod"), require("zod"));
