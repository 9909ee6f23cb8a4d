import { useLocalStorage } from '@mantine/hooks';
import type { UnitVerdict } from '../../../src-shared/criteria/result.ts';

export type Signal = UnitVerdict | 'recorded' | 'refused';

/** Each differs in rhythm as well as pitch, to be told apart over a factory's noise. */
const TUNES: Record<Signal, { hz: number[]; noteS: number; wave: OscillatorType }> = {
  accept: { hz: [880, 1320], noteS: 0.12, wave: 'sine' },
  reject: { hz: [196], noteS: 0.7, wave: 'sawtooth' },
  review: { hz: [660, 660, 660], noteS: 0.15, wave: 'triangle' },
  retake: { hz: [660, 440], noteS: 0.25, wave: 'triangle' },
  recorded: { hz: [1320], noteS: 0.06, wave: 'sine' },
  refused: { hz: [300, 300], noteS: 0.12, wave: 'square' },
};
const VOLUME = 0.2;
const SOUNDING_SHARE = 0.8;

let audio: AudioContext | undefined;

function play(signal: Signal): void {
  audio ??= new AudioContext();
  const { hz, noteS, wave } = TUNES[signal];
  const volume = new GainNode(audio, { gain: VOLUME });
  volume.connect(audio.destination);
  for (const [index, frequency] of hz.entries()) {
    const note = new OscillatorNode(audio, { frequency, type: wave });
    const startS = audio.currentTime + index * noteS;
    note.connect(volume);
    note.start(startS);
    note.stop(startS + noteS * SOUNDING_SHARE);
  }
}

export function useSound() {
  const [on, setOn] = useLocalStorage({ key: 'bench-sound', defaultValue: true });
  const sound = (signal: Signal) => {
    if (on) play(signal);
  };
  return { on, setOn, sound };
}
