import type { Rule } from '../rule.js';

/** RFC 2578 section 5.3 */
export const emptyContact: Rule = (module, report) => {
  const contact = module.header?.contactInfo;
  if (contact?.text === '') report('empty-contact', contact.at, 'CONTACT-INFO names nobody');
};
