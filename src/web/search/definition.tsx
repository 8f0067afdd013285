import type { JSX } from 'preact';
import type { LookupResult, MibType } from '../../tools/formats/json-types.js';
import { addressOf } from '../state/route.js';
import { Fields, Scrolling } from '../ui/controls.js';
import { reflowed } from '../wording.js';

const MOST_OTHER_MODULES = 30;

function typeText({ chain, base, ranges, sizes }: MibType): string {
  const bounds = (ranges ?? sizes)?.map(({ low, high }) => (low === high ? low : `${low}..${high}`)).join(' | ');
  return `${[...chain, base].join(' → ')}${bounds ? (sizes ? ` (SIZE (${bounds}))` : ` (${bounds})`) : ''}`;
}

interface DefinitionProps {
  readonly found: LookupResult;
  /** The search that the links stay within. */
  readonly query: string;
  /** Its module is in the open files. */
  readonly isOpen: boolean;
}

export function Definition({ found, query, isOpen }: DefinitionProps): JSX.Element {
  const { module, name, type, instance, alsoIn, duplicates } = found;
  const links = (names: readonly (readonly [text: string, show: string])[] | undefined): JSX.Element[] | undefined =>
    names?.length
      ? names.map(([text, show]) => (
          <a key={show} class="spaced" href={addressOf('search', { q: query, show })}>
            {text}
          </a>
        ))
      : undefined;
  const toObjects = (objects: readonly string[] | undefined) =>
    links(objects?.map((object) => [object.replace(/.*::/, ''), object]));
  return (
    <Scrolling label="Definition" class="definition">
      <h2>
        {name} <span class="badge">{found.kind}</span>
      </h2>
      <Fields
        fields={[
          [
            'Module',
            <a key="module" href={addressOf(isOpen ? 'translate' : 'cache', { module, name })}>
              {module}
            </a>,
          ],
          ['OID', found.missingImport ? `not known without ${found.missingImport}` : found.oid],
          ['Instance', instance && `${instance.suffix}${instance.complete ? '' : ' (does not fit the index)'}`],
          ['Mended', instance?.mended],
          ['Index', instance?.indexes.map((index) => `${index.name ?? '(unnamed)'} = ${index.value}`).join('\n')],
          ['YANG path', found.path],
          ['Type', type && typeText(type)],
          ['Labels', type?.labels?.map((label) => `${label.name}(${label.value})`).join(', ')],
          ['Hint', type?.displayHint],
          ['Units', found.units],
          ['Access', found.access],
          ['Status', found.status],
          ['Keys', toObjects(found.indexes?.flatMap(({ object }) => object ?? []))],
          ['Objects', toObjects(found.objects)],
          ['Also in', links(alsoIn.slice(0, MOST_OTHER_MODULES).map((other) => [other, `${other}::${name}`]))],
          ['And in', alsoIn.length > MOST_OTHER_MODULES && `${alsoIn.length - MOST_OTHER_MODULES} more`],
          [
            'Duplicates',
            duplicates.map((one) => `${one.name}${one.oid ? ` (${one.oid})` : ''} at line ${one.line}`).join('\n'),
          ],
          ['Description', reflowed(found.description)],
        ]}
      />
    </Scrolling>
  );
}
