import { ArrowLeft, BookOpen, SearchX } from 'lucide-react';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { requirementSections, viewPage, viewPageNames } from '../../../panels/reference/view-pages';
import { chooseSchema, MAIN_SCHEMAS } from '../../../schema/choose-schema';
import { service } from '../../../worker/client';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { Button, IconButton } from '../../ui/button';
import { EmptyState, ErrorState, Spinner } from '../../ui/feedback';
import { SearchField } from '../../ui/fields';
import { Select } from '../../ui/select';
import { VirtualTree } from '../../ui/virtual-tree';
import { useExchanges } from './descriptions';
import { PageView } from './page-view';
import './reference.css';
import { showSources } from './show-sources';
import { goBack, useTrail, visit } from './topic';

const reference = service('reference');
const itself = (name: string): string => name;

/** Shortest first, so that "wall" offers IfcWall before IfcCurtainWallTypeEnum. */
function matching(names: string[], search: string): string[] {
  const wanted = search.trim().toLowerCase();
  return wanted
    ? names.filter((name) => name.toLowerCase().includes(wanted)).sort((a, b) => a.length - b.length)
    : names;
}

export default function ReferenceTab(): ReactElement {
  const topics = useTrail((trail) => trail.topics);
  const modelSchema = useApp((state) => state.models[0]?.schema);
  const { name = '', member, schema: topicSchema } = topics.at(-1) ?? {};
  const schema = chooseSchema(topicSchema ?? modelSchema ?? MAIN_SCHEMAS[0]);
  const [search, setSearch] = useState('');
  const names = useAnswer(useCallback(() => reference.names(schema), [schema])).value;
  const {
    value: standardPage,
    error,
    loading,
  } = useAnswer(useCallback(() => reference.page(schema, name), [schema, name]));
  const exchanges = useExchanges();
  const page = useMemo(() => {
    const own = viewPage(exchanges, name);
    if (own || !standardPage) return own;
    return {
      ...standardPage,
      sections: [...standardPage.sections, ...requirementSections(exchanges, standardPage.name)],
    };
  }, [exchanges, name, standardPage]);
  const shownNames = useMemo(
    () => matching([...viewPageNames(exchanges), ...(names ?? [])], search),
    [exchanges, names, search],
  );
  const open = (next: string): void => visit({ name: next, schema });

  function body(): ReactElement {
    if (error) return <ErrorState error={error} />;
    if (page) return <PageView key={page.name} page={page} marked={member} onOpen={open} />;
    if (loading) return <Spinner />;
    if (name)
      return (
        <EmptyState
          icon={SearchX}
          title={`${name} is not in ${schema}`}
          hint="Search for another name, or choose another schema."
        />
      );
    const hint = 'Search here, or click a class, an attribute or a standard property in the inspector.';
    return <EmptyState icon={BookOpen} title="Look up the IFC standard" hint={hint} />;
  }

  return (
    <>
      <div className="panel-bar">
        <IconButton icon={ArrowLeft} label="Previous page" isDisabled={topics.length < 2} onPress={goBack} />
        <SearchField
          className="reference-search"
          label="Search the standard"
          value={search}
          onChange={setSearch}
          onSubmit={() => shownNames[0] && open(shownNames[0])}
        />
        <Select
          label="Schema"
          hideLabel
          options={[...new Set([...MAIN_SCHEMAS, schema])].map((id) => ({ id, label: id }))}
          value={schema}
          onChange={(next) => visit({ name, member, schema: next })}
        />
        <span className="grow" />
        <Button variant="quiet" onPress={showSources}>
          Descriptions…
        </Button>
      </div>
      <div className="reference-body" data-searching={search !== '' || undefined}>
        <div className="reference-names">
          {names && shownNames.length === 0 ? (
            <p className="muted padded">No name holds “{search}”.</p>
          ) : (
            <VirtualTree
              label="Classes, types and sets"
              roots={shownNames}
              keyOf={itself}
              renderRow={(each) => <span className="truncate">{each}</span>}
              isSelected={(each) => each === page?.name}
              onSelect={([each]) => open(each)}
            />
          )}
        </div>
        {body()}
      </div>
    </>
  );
}
