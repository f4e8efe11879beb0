/** Each kernel in assembly/ as WebAssembly in base 64, by its file's name. `npm run build:kernels` writes it. */
declare const compiled: Record<string, string>;
export default compiled;
