import { Box, Button, Paper, SegmentedControl, Stack, VisuallyHidden } from '@mantine/core';
import { IconFileTypePdf, IconPrinter } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useNavigate, useParams } from 'react-router';
import type { Lot } from '../../../src-shared/lot/lot.ts';
import { LANGUAGES, wordsIn, type Language } from '../../../src-shared/messages/language.ts';
import { api } from '../../api/api.ts';
import { JobProgress } from '../../components/job-progress.tsx';
import { PageHeader } from '../../components/layout.tsx';
import { Failure, Loaded } from '../../components/loaded.tsx';
import { saveFile } from '../../components/save-file.ts';
import { useLanguage, useWords } from '../../i18n/language.ts';
import type { DrawnPage } from './draw-pdf.ts';
import './report.css';
import { useReport } from './use-report.ts';

function Sheets({ pages, total, language }: { pages: DrawnPage[]; total: number; language: Language }) {
  const { t } = useWords();
  const printed = pages.map(({ pictureUrl }, at) => <img key={at} src={pictureUrl} alt="" />);
  return (
    <>
      {pages.map(({ pictureUrl, text }, at) => (
        <Box key={at} pos="relative">
          <img className="report-sheet" src={pictureUrl} alt={t('lot.report.page', { number: at + 1, total })} />
          <VisuallyHidden lang={language}>{text}</VisuallyHidden>
        </Box>
      ))}
      {createPortal(<div className="printed-report">{printed}</div>, document.body)}
    </>
  );
}

interface PreviewProps {
  lot: Lot;
  language: Language;
  retry: () => void;
  children: ReactNode;
}

function Preview({ lot, language, retry, children }: PreviewProps) {
  const { t } = useWords();
  const navigate = useNavigate();
  const { file, pages, total, error } = useReport(lot.id, language);
  const drawn = total > 0 && pages.length === total;
  const save = () => file && saveFile(file, wordsIn(language).t('lot.reportFile', { lot: lot.lot }));
  const parent = { to: `/lots/${lot.id}`, label: t('lot.title', { lot: lot.lot }) };
  const leave = () => void navigate(parent.to);
  return (
    <Stack gap="sm">
      <Box pos="sticky" top="var(--app-shell-header-height)" bg="var(--page)" py={4} style={{ zIndex: 1 }}>
        <PageHeader title={t('lot.report.title')} parent={parent} simulated={lot.simulated}>
          {children}
          <Button variant="default" leftSection={<IconPrinter size={18} />} disabled={!drawn} onClick={() => print()}>
            {t('lot.report.print')}
          </Button>
          <Button leftSection={<IconFileTypePdf size={18} />} disabled={!file} onClick={save}>
            {t('lot.saveReport')}
          </Button>
        </PageHeader>
      </Box>
      <Failure error={error} retry={retry} />
      {!drawn && !error && (
        <Paper withBorder p="sm">
          <JobProgress
            label={t('lot.report.making')}
            done={pages.length}
            total={total}
            stopping={false}
            onCancel={leave}
          />
        </Paper>
      )}
      <Sheets pages={pages} total={total} language={language} />
    </Stack>
  );
}

export function ReportPage() {
  const { t, format } = useWords();
  const { lotId = '' } = useParams();
  const detail = useQuery(api.lots.show.queryOptions({ lotId }));
  const [language, setLanguage] = useState(useLanguage());
  const [attempt, setAttempt] = useState(0);
  const languages = LANGUAGES.map((value) => ({ value, label: format(value, 'languageName') }));
  return (
    <Loaded query={detail}>
      {({ lot }) => (
        <Preview
          key={lot.id + language + String(attempt)}
          lot={lot}
          language={language}
          retry={() => setAttempt(attempt + 1)}
        >
          <SegmentedControl
            aria-label={t('lot.report.language')}
            data={languages}
            value={language}
            onChange={setLanguage}
          />
        </Preview>
      )}
    </Loaded>
  );
}
