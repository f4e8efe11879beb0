// @ts-nocheck
// It compiles only where WebAssembly has vector instructions.
export function run(): v128 {
  return i32x4.splat(0);
}
