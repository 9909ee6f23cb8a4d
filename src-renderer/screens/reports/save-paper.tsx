import { Button, Menu } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconChartLine, IconChevronDown, IconFileTypePdf, IconFileZip } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Link } from 'react-router';
import type { LotDetail } from '../../../src-shared/lot/lot.ts';
import type { Unit } from '../../../src-shared/lot/unit.ts';
import { namePart } from '../../../src-shared/text/file-name.ts';
import { causeOf, reachRoute } from '../../api/api.ts';
import { saveFile } from '../../components/save-file.ts';
import { useWords } from '../../i18n/language.ts';

interface Paper {
  route: string;
  query?: Record<string, string>;
  fileName: string;
}

function useSavePaper() {
  const { t, say, language: lang } = useWords();
  return useMutation({
    async mutationFn({ route, query, fileName }: Paper) {
      const response = await reachRoute(`${route}?${new URLSearchParams({ ...query, lang })}`);
      saveFile(await response.blob(), fileName);
    },
    onError: (error) =>
      notifications.show({ color: 'red', title: t('failure.title'), message: say(causeOf(error)), autoClose: false }),
  });
}

export function SavePdf({ label, ...paper }: Paper & { label: string }) {
  const saving = useSavePaper();
  return (
    <Button
      variant="default"
      leftSection={<IconFileTypePdf size={18} />}
      loading={saving.isPending}
      onClick={() => saving.mutate(paper)}
    >
      {label}
    </Button>
  );
}

export function SaveUnitSheet({ unit }: { unit: Unit }) {
  const { t } = useWords();
  const fileName = t('reports.sheetFile', { serial: namePart(unit.serial) });
  return (
    <SavePdf label={t('reports.sheet')} route={`lots/${unit.lotId}/units/${unit.id}/sheet.pdf`} fileName={fileName} />
  );
}

export function SupplierPapers({ detail: { lot, verdict } }: { detail: LotDetail }) {
  const { t } = useWords();
  const saving = useSavePaper();
  const save = (route: string, name: `reports.${'request' | 'bundle'}File`) => () =>
    saving.mutate({ route: `lots/${lot.id}/${route}`, fileName: t(name, { lot: namePart(lot.lot) }) });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" loading={saving.isPending} rightSection={<IconChevronDown size={16} />}>
          {t('reports.forSupplier')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item
          disabled={verdict !== 'reject'}
          leftSection={<IconFileTypePdf size={18} />}
          onClick={save('corrective-action.pdf', 'reports.requestFile')}
        >
          {t(verdict === 'reject' ? 'reports.request' : 'reports.requestIfRejected')}
        </Menu.Item>
        <Menu.Item leftSection={<IconFileZip size={18} />} onClick={save('evidence.zip', 'reports.bundleFile')}>
          {t('reports.bundle')}
        </Menu.Item>
        {!lot.simulated && (
          <Menu.Item
            leftSection={<IconChartLine size={18} />}
            component={Link}
            to={`/reports?${new URLSearchParams({ supplier: lot.supplier })}`}
          >
            {t('scorecard.title')}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
