import { defineI18nDirectives } from '../../core/i18n/directives.js';

export { i18n } from '../../core/i18n/i18n.js';

defineI18nDirectives();
