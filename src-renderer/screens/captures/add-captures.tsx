import { Alert, Box, Button, Group, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconAlertTriangle, IconFolderPlus, IconInfoCircle } from '@tabler/icons-react';
import { useRef, useState, type ChangeEvent } from 'react';
import { PATTERNS } from '../../../src-shared/panel/patterns.ts';
import { JobProgress } from '../../components/job-progress.tsx';
import { Hint, Sentences } from '../../components/layout.tsx';
import { useWords } from '../../i18n/language.ts';
import { cancelCaptureJob, dismissCaptureJob, startCaptureJob, useCaptureJob, type CaptureJob } from './capture-job.ts';
import { droppedFiles, pickedFiles } from './chosen-files.ts';
import { GroupingDialog } from './grouping-dialog.tsx';

const SERIALS_NAMED = 12;

function FolderChoice({ lotId }: { lotId: string }) {
  const { t } = useWords();
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  // The whole window takes a drop, so that a near miss counts too.
  useWindowEvent('dragover', () => setOver(true));
  useWindowEvent('dragleave', () => setOver(false));
  useWindowEvent('drop', (event) => {
    setOver(false);
    if (event.dataTransfer) void startCaptureJob(lotId, droppedFiles(event.dataTransfer));
  });
  const picked = (event: ChangeEvent<HTMLInputElement>) => void startCaptureJob(lotId, pickedFiles(event.target.files));
  return (
    <Group className="drop-zone" data-over={over || undefined} p="xs" wrap="nowrap">
      <input ref={input} type="file" hidden {...{ webkitdirectory: '' }} onChange={picked} />
      <Button flex="none" leftSection={<IconFolderPlus size={18} />} onClick={() => input.current?.click()}>
        {t('captures.choose')}
      </Button>
      <Box>
        <Text size="sm">{t('captures.drop')}</Text>
        <Hint>{t('captures.hint', { patterns: PATTERNS })}</Hint>
      </Box>
    </Group>
  );
}

function JobSummary({ job, onClose }: { job: CaptureJob; onClose: () => void }) {
  const { t } = useWords();
  const { run } = job;
  const sentences: string[] = run ? [t('captures.added', { count: run.added.length })] : [];
  for (const list of ['retakes', 'alreadyInspected', 'surplus'] as const) {
    const all = run?.[list] ?? [];
    const count = all.length - SERIALS_NAMED;
    const serials = all.slice(0, SERIALS_NAMED).join(', ') + (count > 0 ? ` ${t('list.more', { count })}` : '');
    if (serials) sentences.push(t(`captures.${list}`, { serials }));
  }
  if (run?.cancelled) sentences.push(t('captures.cancelled'));
  if (job.failure) sentences.push(job.failure);
  const look = job.failure ? { color: 'red', icon: <IconAlertTriangle /> } : { icon: <IconInfoCircle /> };
  return (
    <Alert {...look} py="xs" withCloseButton closeButtonLabel={t('captures.dismiss')} onClose={onClose}>
      <Sentences sentences={sentences} />
    </Alert>
  );
}

export function AddCaptures({ lotId, wanted }: { lotId: string; wanted: boolean }) {
  const { t } = useWords();
  const job = useCaptureJob(lotId);
  if (job?.grouping) return <GroupingDialog {...job.grouping} />;
  if (job?.running) {
    return (
      <JobProgress
        label={job.serial ? t('captures.analysing', { serial: job.serial }) : t('captures.reading')}
        done={job.done}
        total={job.total}
        stopping={job.abort.signal.aborted}
        onCancel={() => cancelCaptureJob(lotId)}
      />
    );
  }
  return (
    <>
      {wanted && <FolderChoice lotId={lotId} />}
      {job && <JobSummary job={job} onClose={() => dismissCaptureJob(lotId)} />}
    </>
  );
}
