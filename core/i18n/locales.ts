const RTL_SCRIPTS = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/;

/** `zh_tw` gives `zh-TW`. It is `null` for what is no locale. */
export function canonical(written: string): string | null {
  try {
    return Intl.getCanonicalLocales(written.trim().replaceAll('_', '-'))[0];
  } catch {
    return null;
  }
}

export function checkLocale(written: string): string {
  const locale = typeof written === 'string' && canonical(written);
  if (!locale) throw new RangeError(`"${String(written)}" is not a locale such as en or zh-TW`);
  return locale;
}

/** `zh-Hant-TW`, `zh-Hant`, `zh`. */
export function lineage(locale: string): string[] {
  const parts = locale.split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

export function directionOf(locale: string): 'ltr' | 'rtl' {
  return RTL_SCRIPTS.test(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr';
}
