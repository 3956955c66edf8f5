export interface Address {
  city: string;
  zip: string;
}

export interface User {
  id: number;
  name: string;
  role: 'admin' | 'guest';
  address: Address;
  tags: string[];
  nickname?: string;
}

export interface Repo {
  readonly size: number;
  find(id: number): Promise<User | undefined>;
  save(user: User): Promise<void>;
  rename(id: number, name: string): boolean;
  log(line: string): void;
  close(): void;
}

export declare const ada: User;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`, so never for a stray `any`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Wanted>(...differs: Same<Actual, Wanted> extends true ? [] : [actual: Actual]): true;
};

// @ts-expect-error the check can tell `any` from other types
typeOf(JSON.parse('1')).is<unknown>();
// @ts-expect-error and a union from its member
typeOf(ada.nickname).is<string>();
