import { Alert, Center, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useEffect, useRef } from 'react';
import { Hint, Section } from '../../components/layout.tsx';
import { Failure } from '../../components/loaded.tsx';
import { useWords } from '../../i18n/language.ts';
import type { UsbStream } from '../usb-camera/stream.ts';
import { describeUsb, type UsbCamera } from '../usb-camera/use-usb-camera.ts';

const FILL = { width: '100%', height: '100%', objectFit: 'contain' } as const;

function Video({ stream }: UsbStream) {
  const { t } = useWords();
  const video = useRef<HTMLVideoElement>(null);
  useEffect(() => {
    if (video.current) video.current.srcObject = stream;
  }, [stream]);
  return <video ref={video} autoPlay muted aria-label={t('bench.live')} style={FILL} />;
}

function Picture({ usb, pictureNumber }: LivePictureProps) {
  const { t } = useWords();
  if (usb.open) return <Video {...usb.open} />;
  if (pictureNumber > 0) return <img src={`bench/live.jpg?n=${pictureNumber}`} alt={t('bench.live')} style={FILL} />;
  return <Text c="gray.4">{t(usb.wanted && !usb.failure ? 'usb.opening' : 'bench.noPicture')}</Text>;
}

interface LivePictureProps {
  usb: UsbCamera;
  /** 0 for none. */
  pictureNumber: number;
  height?: string | number;
}

export function LivePicture({ usb, pictureNumber, height = 340 }: LivePictureProps) {
  const { t, ...words } = useWords();
  const loose = Object.values(usb.open?.locks ?? {}).some((lock) => lock === 'failed' || lock === 'unavailable');
  return (
    <Section title={t('bench.live')}>
      <Center h={height} bg="dark.8">
        <Picture usb={usb} pictureNumber={pictureNumber} />
      </Center>
      {usb.open && <Hint>{words.say(describeUsb(usb.open))}</Hint>}
      {loose && (
        <Alert color="yellow" py="xs" icon={<IconAlertTriangle />}>
          {t('usb.loose')}
        </Alert>
      )}
      <Failure error={usb.failure} retry={usb.reopen} />
    </Section>
  );
}
