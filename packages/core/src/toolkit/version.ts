/** The toolkit whose answers these are, behind a `prefix` for its language. SPICE: `tkvrsn`. */
export function toolkitVersion(item: string, prefix: string): string {
  return item.trim().toUpperCase() === 'TOOLKIT' ? `${prefix}N0067` : 'No version found.';
}
