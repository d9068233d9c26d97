// In every other file the compiler turns import() into require(), which Jest needs and vega refuses.
export function importModule<T>(url: string): Promise<T> {
  return import(url);
}
