import path from "node:path";

/** FLOWSHOP_DIST names a build other than dist/. */
export const DIST = path.resolve(process.env.FLOWSHOP_DIST ?? "dist");
