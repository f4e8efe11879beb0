/** Each kernel as WebAssembly in base 64, by its `name`. `npm run build:kernels` writes it. */
declare const compiled: Record<string, string>;
export default compiled;

/** Each portable kernel as JavaScript: a function from its inputs to its exports. */
export const scripts: Record<string, (inputs: object) => object>;
