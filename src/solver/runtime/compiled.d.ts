/** Each assembly kernel as WebAssembly in base 64, by its `name`. `npm run build:kernels` writes it. */
declare const compiled: Record<string, string>;
export default compiled;
