import { ActionIcon, Checkbox, Group } from '@mantine/core';
import { IconMaximize, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { useWords } from '../../i18n/language.ts';
import { ZOOM_STEP } from './use-viewport.ts';

const OPTIONS = ['marks', 'zones', 'dots', 'stretch', 'sample'] as const;
export type ViewerOption = (typeof OPTIONS)[number];

export function ZoomButtons({ zoomBy, fit }: { zoomBy: (factor: number) => void; fit: () => void }) {
  const { t } = useWords();
  const buttons = [
    { label: t('viewer.zoomOut'), Icon: IconZoomOut, act: () => zoomBy(1 / ZOOM_STEP) },
    { label: t('viewer.zoomIn'), Icon: IconZoomIn, act: () => zoomBy(ZOOM_STEP) },
    { label: t('viewer.fit'), Icon: IconMaximize, act: fit },
  ];
  return (
    <ActionIcon.Group>
      {buttons.map(({ label, Icon, act }) => (
        <ActionIcon key={label} variant="default" size={30} aria-label={label} title={label} onClick={act}>
          <Icon size={18} />
        </ActionIcon>
      ))}
    </ActionIcon.Group>
  );
}

export function ViewerOptions({
  chosen,
  onChange,
}: {
  chosen: ViewerOption[];
  onChange: (chosen: ViewerOption[]) => void;
}) {
  const { t } = useWords();
  return (
    <Group gap="md" mr="auto">
      {OPTIONS.map((option) => (
        <Checkbox
          key={option}
          label={t(`viewer.options.${option}`)}
          checked={chosen.includes(option)}
          onChange={({ target }) =>
            onChange(target.checked ? [...chosen, option] : chosen.filter((each) => each !== option))
          }
        />
      ))}
    </Group>
  );
}
