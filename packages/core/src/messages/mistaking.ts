// Libraries that call a member wherever they find it. A mock seems to have them all, and a real object may.
import { quote } from '../wording/text';

export interface Mistaking {
  /** Who takes a mock for what. */
  readonly who: string;
  readonly members: readonly string[];
  /** Whether the arguments are those of that library's call. */
  fits(args: readonly unknown[]): boolean;
  /** Whether the call does no harm, as long as the mock allows it. */
  readonly isHarmless?: boolean;
}

const MISTAKINGS: readonly Mistaking[] = [
  {
    who: 'RxJS takes an object with schedule() for a scheduler',
    members: ['schedule'],
    fits: ([work]) => typeof work === 'function',
  },
  {
    who: 'NestJS calls the lifecycle hooks of every provider that has them',
    members: [
      'onModuleInit',
      'onApplicationBootstrap',
      'onModuleDestroy',
      'beforeApplicationShutdown',
      'onApplicationShutdown',
    ],
    fits: () => true,
    isHarmless: true,
  },
  {
    who: 'node-postgres asks a value with toPostgres() to convert itself',
    members: ['toPostgres'],
    fits: ([prepare]) => typeof prepare === 'function',
  },
  {
    who: 'BSON asks a value with toBSON() to convert itself',
    members: ['toBSON'],
    fits: (args) => args.length === 0,
  },
];

export function mistakingOf(key: PropertyKey | undefined, args: readonly unknown[]): Mistaking | undefined {
  return MISTAKINGS.find(({ members, fits }) => members.includes(key as string) && fits(args));
}

export function explainMistaking({ who, members }: Mistaking): string[] {
  return [
    `${who}. If that is the caller, make mocks lack ${members.length > 1 ? 'them' : 'it'}:`,
    `  configure({ absentMembers: [${members.map(quote).join(', ')}] })`,
  ];
}
