import type { Rule } from '../rule.js';

/** RFC 2578 section 5.3 */
export const emptyContact: Rule = (module, report) => {
  const contact = module.identity?.definition.contactInfo;
  if (contact?.text === '') report('empty-contact', contact.at, 'CONTACT-INFO names nobody');
};
