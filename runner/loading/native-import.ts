/** Code that comes from stored bytecode cannot call `import()`, so Node loads this one file itself. */
export function importNatively(specifier: string): Promise<object> {
  return import(specifier);
}
