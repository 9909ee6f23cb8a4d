import { TextInput, type TextInputProps } from '@mantine/core';
import type { Ref } from 'react';

export function PinField(props: TextInputProps & { ref?: Ref<HTMLInputElement> }) {
  // A bench is shared, so the browser must not offer to keep a PIN.
  return <TextInput required withAsterisk={false} type="password" inputMode="numeric" autoComplete="off" {...props} />;
}
