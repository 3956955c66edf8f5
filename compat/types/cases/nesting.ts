// A matcher learns its type from where it stands, however deep that is. TypeScript 5.4 needs the most help.
import { _, allOf, anyOf, contains, each, elementsAre, eq, expectCall, expectSet, expectThat, field, hasFields, type Matcher, mock, not, truly } from '@expectcall/core';
import { ada, type Repo, typeOf, type User } from './support.js';

const repo = mock<Repo>();
declare const team: { members: User[]; lead?: User };
declare const untyped: any;

// In a rule
expectCall(repo).save(hasFields({ address: hasFields({ city: truly((city) => typeOf(city).is<string>()) }) }));
expectCall(repo).save(hasFields({ address: not({ city: truly((city) => typeOf(city).is<string>()), zip: _ }) }));
expectCall(repo).save(not(allOf(field('address', hasFields({ city: not(truly((city) => typeOf(city).is<string>())) })))));
expectSet(ada, 'address', { city: truly((city) => typeOf(city).is<string>()), zip: _ });
expectSet(ada, 'address', hasFields({ city: not(truly((city) => typeOf(city).is<string>())) }));

// In an assertion, where the value's own type is being inferred too
expectThat(ada, { ...ada, address: { city: not('Lyon'), zip: truly((zip) => typeOf(zip).is<string>()) } });
expectThat(ada, not({ ...ada, address: hasFields({ city: truly((city) => typeOf(city).is<string>()) }) }));
expectThat(ada, hasFields({ address: { city: anyOf('Lyon', 'Nice'), zip: truly((zip) => typeOf(zip).is<string>()) } }));
expectThat([ada], [{ ...ada, tags: [truly((tag) => typeOf(tag).is<string>())] }]);
expectThat([ada], elementsAre({ ...ada, name: truly((name) => typeOf(name).is<string>()) }));
expectThat(team, hasFields({ members: contains(hasFields({ tags: each(truly((tag) => typeOf(tag).is<string>())) })) }));
expectThat(team.lead, eq({ ...ada, nickname: truly((nickname) => typeOf(nickname).is<string | undefined>()) }));
// @ts-expect-error a name is a string
expectThat(ada, { ...ada, name: anyOf(1, 2) });
// @ts-expect-error so is a tag
expectThat([ada], contains({ ...ada, tags: contains(1) }));
// @ts-expect-error no such key, three levels down
expectThat(team, hasFields({ lead: hasFields({ address: hasFields({ town: 'Lyon' }) }) }));

// Inside `any`, all is `unknown`
expectThat(untyped, truly((value) => typeOf(value).is<unknown>()));
expectThat(untyped, { id: truly((id) => typeOf(id).is<unknown>()) });
expectThat({ id: untyped }, hasFields({ id: truly((id) => typeOf(id).is<unknown>()) }));
expectThat([untyped], each(truly((element) => typeOf(element).is<unknown>())));

// A matcher in a variable has only its annotation to learn from
const isLocal: Matcher<User> = hasFields({ address: hasFields({ city: truly((city) => typeOf(city).is<string>()) }) });
expectCall(repo).save(isLocal);
