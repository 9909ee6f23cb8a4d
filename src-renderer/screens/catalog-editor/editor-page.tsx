import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useLocation, useSearchParams } from 'react-router';
import { client } from '../../api/api.ts';
import { Loaded } from '../../components/loaded.tsx';
import { useUser } from '../../components/use-user.ts';
import { useWords } from '../../i18n/language.ts';
import { Editor, type Imported } from './editor.tsx';

function Revision({ part, imported }: { part: string; imported: Imported | null }) {
  // Read once and never refreshed: the station compares it at saving, to catch a colleague's revision.
  const basis = useQuery({
    queryKey: ['basis', part],
    queryFn: () => client.sheets.show.query({ part }),
    staleTime: 'static',
    gcTime: 0,
  });
  return <Loaded query={basis}>{(loaded) => <Editor basis={loaded} imported={imported} />}</Loaded>;
}

export function EditorPage() {
  const { t } = useWords();
  const part = useSearchParams()[0].get('part');
  const imported = useLocation().state as Imported | null;
  if (!useUser().can('engineer')) return <Text>{t('modules.readOnly')}</Text>;
  return part === null ? <Editor imported={imported} /> : <Revision key={part} part={part} imported={imported} />;
}
