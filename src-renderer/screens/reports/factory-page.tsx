import { Button, FileButton, Group, Image, NumberInput, Radio, Stack, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { notifications } from '@mantine/notifications';
import { useMutation, useQuery } from '@tanstack/react-query';
import { CodedError, msg } from '../../../src-shared/messages/index.ts';
import { MAX_LOGO_MB, MAX_REPLY_DAYS, PAPERS, type Factory } from '../../../src-shared/reports/factory.ts';
import { api, imageUrl, queryClient, reachRoute } from '../../api/api.ts';
import { Hint, PageHeader } from '../../components/layout.tsx';
import { Failure, Loaded } from '../../components/loaded.tsx';
import { NeedsRole } from '../../components/needs-role.tsx';
import { useWords } from '../../i18n/language.ts';

function LogoField({ hash, onChange }: { hash: string | null; onChange: (hash: string | null) => void }) {
  const { t } = useWords();
  const upload = useMutation({
    async mutationFn(body: File) {
      if (body.size > MAX_LOGO_MB * 2 ** 20)
        throw new CodedError(msg('reports.factory.tooLarge', { most: MAX_LOGO_MB }));
      // The station goes by the file's content, whatever type is named here.
      const response = await reachRoute('factory/logo', {
        method: 'POST',
        body,
        headers: { 'content-type': 'image/png' },
      });
      onChange(((await response.json()) as { logoHash: string }).logoHash);
    },
  });
  return (
    <>
      <Group gap="xs">
        {hash && (
          <Image src={imageUrl(hash)} alt={t('reports.factory.logo')} h={48} w="auto" fit="contain" bg="white" />
        )}
        <FileButton accept="image/*" onChange={(file) => file && upload.mutate(file)}>
          {(props) => (
            <Button {...props} variant="default" loading={upload.isPending}>
              {t('reports.factory.chooseLogo')}
            </Button>
          )}
        </FileButton>
        {hash && (
          <Button variant="subtle" onClick={() => onChange(null)}>
            {t('reports.factory.removeLogo')}
          </Button>
        )}
      </Group>
      <Failure error={upload.error} />
    </>
  );
}

function FactoryForm({ factory }: { factory: Factory }) {
  const { t } = useWords();
  const form = useForm({ initialValues: factory });
  const saving = useMutation(
    api.reports.saveFactory.mutationOptions({
      onSuccess(saved) {
        queryClient.setQueryData(api.reports.factory.queryKey(), saved);
        notifications.show({ message: t('reports.factory.saved') });
      },
    }),
  );
  const field = (name: Exclude<keyof Factory, 'logoHash'>) => ({
    label: t(`reports.factory.${name}`),
    ...form.getInputProps(name),
  });
  return (
    <form onSubmit={form.onSubmit((values) => saving.mutate({ ...values, replyDays: values.replyDays || 0 }))}>
      <Stack maw={560}>
        <TextInput {...field('name')} />
        <LogoField hash={form.values.logoHash} onChange={(hash) => form.setFieldValue('logoHash', hash)} />
        <Radio.Group {...field('paper')}>
          <Group mt={4}>
            {PAPERS.map((paper) => (
              <Radio key={paper} value={paper} label={t(`reports.factory.papers.${paper}`)} />
            ))}
          </Group>
        </Radio.Group>
        <Textarea {...field('conditions')} description={t('reports.factory.conditionsHint')} rows={3} />
        <NumberInput {...field('replyDays')} min={1} max={MAX_REPLY_DAYS} allowDecimal={false} hideControls />
        <Failure error={saving.error} />
        <Group>
          <Button type="submit" loading={saving.isPending}>
            {t('common.save')}
          </Button>
          <Hint>{t('reports.factory.signedStay')}</Hint>
        </Group>
      </Stack>
    </form>
  );
}

export function FactoryPage() {
  const { t } = useWords();
  const factory = useQuery(api.reports.factory.queryOptions());
  return (
    <Stack gap="sm">
      <PageHeader title={t('reports.factory.title')} parent={{ to: '/reports', label: t('reports.nav') }} />
      <NeedsRole role="manager">
        <Loaded query={factory}>{(data) => <FactoryForm factory={data} />}</Loaded>
      </NeedsRole>
    </Stack>
  );
}
