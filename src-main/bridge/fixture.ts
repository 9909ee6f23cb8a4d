import type { Controller } from '../../src-shared/catalog/controller.ts';
import type { Clock } from '../inspection/bench/clock.ts';
import type { Fixture } from '../inspection/bench/fixture.ts';
import type { Transport } from './transport.ts';

export interface BridgeOptions {
  clock: Clock;
  /** How the socket is wired. The default is the first that the module's catalog entry lists. */
  bus?: Controller['buses'][number];
}

export declare function openBridgeFixture(port: Transport | string, options: BridgeOptions): Promise<Fixture>;
