/** A module's YANG as a tree that can be searched. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { NodePosition } from '../../tools/formats/json-types.js';
import { Button, Empty, Fields, Filter, Scrolling } from '../ui/controls.js';
import { List } from '../ui/list.js';
import { reflowed } from '../wording.js';

export type Side = 'source' | 'result';

/** A module with no more nodes than this is shown with all of them open. */
const MOST_OPEN_AT_FIRST = 60;

interface Row {
  readonly node: NodePosition;
  readonly index: number;
  readonly parent: Row | undefined;
  readonly level: number;
  readonly path: string;
  readonly isBranch: boolean;
}

function rowsOf(nodes: readonly NodePosition[]): Row[] {
  const rows: Row[] = [];
  for (const [index, node] of nodes.entries()) {
    const parent = rows[node.parent ?? -1];
    const [level, path] = [(parent?.level ?? 0) + 1, `${parent?.path ?? ''}/${node.name}`];
    rows.push({ node, index, parent, level, path, isBranch: nodes[index + 1]?.parent === index });
  }
  return rows.filter(({ node }) => node.keyword !== 'alias');
}

interface SchemaTreeProps {
  readonly nodes: readonly NodePosition[];
  /** `isAsked` is false when the user has only moved to the node. */
  readonly onShow: (index: number, side: Side, isAsked: boolean) => void;
}

function Details({ row: { node, index, path }, onShow }: { row: Row } & Pick<SchemaTreeProps, 'onShow'>): JSX.Element {
  const byConfig = node.keyword === 'leaf' && node.oid && (node.config ? 'read-only' : 'configuration');
  return (
    <Scrolling label="Node" class="details">
      <div class="heading">
        <h3>{node.name}</h3>
        <Button onClick={() => onShow(index, 'source', true)}>Show source</Button>
        <Button onClick={() => onShow(index, 'result', true)}>Show YANG</Button>
      </div>
      <Fields
        fields={[
          ['Path', path],
          ['OID', node.oid],
          ['Type', node.type],
          ['Access', node.access ?? byConfig],
          ['Key', node.key],
          ['Units', node.units],
          ['Status', node.status],
          ['Description', reflowed(node.description)],
        ]}
      />
    </Scrolling>
  );
}

export function SchemaTree({ nodes, onShow }: SchemaTreeProps): JSX.Element {
  const all = useMemo(() => rowsOf(nodes), [nodes]);
  const [search, setSearch] = useState('');
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [current, setCurrent] = useState<Row>();
  const wanted = search.trim().toLowerCase().replace(/^\./, '');
  const isOpen = ({ path, level, node }: Row): boolean =>
    toggled.get(path) ??
    (all.length <= MOST_OPEN_AT_FIRST || node.keyword === 'list' || (level === 1 && node.keyword === 'container'));
  const rows = useMemo(() => {
    const isInView = ({ parent }: Row): boolean => !parent || (isOpen(parent) && isInView(parent));
    const matches = ({ node: { name, oid = '' } }: Row): boolean =>
      name.toLowerCase().includes(wanted) || oid.includes(wanted);
    return all.filter(wanted ? matches : isInView);
  }, [all, wanted, toggled]);

  const chosen = current && (all.includes(current) ? current : all.find(({ path }) => path === current.path));
  const choose = (row: Row, isPressed: boolean): void => {
    setCurrent(row);
    if (isPressed && row.isBranch && !wanted) setToggled(new Map(toggled).set(row.path, !isOpen(row)));
    onShow(row.index, 'source', false);
  };
  const render = ({ node, node: { name, oid }, parent }: Row): JSX.Element => (
    <>
      <span class={wanted ? 'grows' : 'name'}>{name}</span>
      {!wanted && <span class="grows faint">{node.keyword === 'leaf' ? node.type?.split(' ')[0] : node.keyword}</span>}
      <span class="oid faint" title={oid}>
        <bdi>{oid}</bdi>
      </span>
      {wanted && <span class="second faint">{parent?.path ?? node.keyword}</span>}
    </>
  );
  const nesting = (row: Row) => ({
    level: wanted ? 1 : row.level,
    isOpen: row.isBranch && !wanted ? isOpen(row) : undefined,
  });
  return (
    <>
      <div class="bar">
        <Filter label="Search names and OIDs" value={search} onInput={setSearch} />
      </div>
      {rows.length > 0 ? (
        <List
          label="Schema"
          key={Boolean(wanted)}
          class={wanted ? 'two-lines hits' : 'tree-rows'}
          items={rows}
          chosen={chosen}
          render={render}
          onChoose={choose}
          nesting={nesting}
        />
      ) : (
        <Empty>{wanted ? 'Nothing matches.' : 'This module has no schema nodes.'}</Empty>
      )}
      {chosen && <Details row={chosen} onShow={onShow} />}
    </>
  );
}
