import { check, explore, follow } from 'react-katas/kit';
import { model } from './model.ts';
import { Names, type State } from './page.ts';

const setUp = "import Names, { type RequestState } from 'work'";

check('shows-states', async ({ open, random }) => {
  const names = await Names.open(open);
  names.expectState();
  const states: State[] = [
    { status: 'loading' },
    { status: 'success', data: random.words(3) },
    { status: 'error', error: random.words(2).join(' ') },
    { status: 'idle' },
  ];
  for (const state of states) {
    await names.pass(state);
    names.expectState();
  }
});

check('empty', async ({ open }) => {
  const names = await Names.open(open);
  await names.pass({ status: 'success', data: [] });
  names.expectState();
  await names.pass({ status: 'error', error: '' });
  names.page.get('button', 'retry');
});

check(
  'loads',
  follow(
    { ...model, expect: ({ names }) => names.expectCalls() },
    'press',
    'loading',
    'pressWhileLoading',
    'error',
    'press',
  ),
);

check('possible-states', async ({ types }) => {
  const state = (fields: string): string => `const state: RequestState<number> = { ${fields} }`;
  types.expectUses({
    setUp,
    accepts: {
      'the idle state': state("status: 'idle'"),
      'the loading state': state("status: 'loading'"),
      'a success': state("status: 'success', data: 1"),
      'a success whose data may be null':
        "const state: RequestState<string | null> = { status: 'success', data: null }",
      'an error': state("status: 'error', error: 'Oops'"),
    },
    refuses: {
      'an unknown status': state("status: 'lodaing'"),
      'no status': state(''),
      'a success with no data': state("status: 'success'"),
      'data of another type': state("status: 'success', data: 'one'"),
      'an error with no message': state("status: 'error'"),
      'a message that is no string': state("status: 'error', error: 500"),
      'a success with an error': state("status: 'success', data: 1, error: 'Oops'"),
      'an error with data': state("status: 'error', error: 'Oops', data: 1"),
      'data while idle': state("status: 'idle', data: 1"),
      'an error while idle': state("status: 'idle', error: 'Oops'"),
      'data while loading': state("status: 'loading', data: 1"),
      'an error while loading': state("status: 'loading', error: 'Oops'"),
    },
  });
});

check('narrows', async ({ types }) => {
  const reads = (type: string, body: string): string => `(state: RequestState<number>): ${type} => ${body}`;
  types.expectUses({
    setUp,
    accepts: {
      'data after a check': reads('number', "state.status === 'success' ? state.data : 0"),
      'the error after a check': reads('string', "state.status === 'error' ? state.error : ''"),
      'a switch over the four': reads(
        'number',
        "{ switch (state.status) { case 'idle': case 'loading': case 'success': case 'error': return 0; } }",
      ),
    },
    refuses: {
      'data before a check': reads('number', 'state.data'),
      'the error before a check': reads('string', 'state.error'),
    },
  });
});

check('props-type', async ({ types }) => {
  types.expectUses({
    setUp,
    accepts: {
      'any state of names': '(state: RequestState<string[]>) => <Names state={state} onLoad={() => {}} />',
    },
    refuses: {
      'a state of numbers': '(state: RequestState<number[]>) => <Names state={state} onLoad={() => {}} />',
      'a success with no data': "<Names state={{ status: 'success' }} onLoad={() => {}} />",
      'no state': '<Names onLoad={() => {}} />',
      'no onLoad': "<Names state={{ status: 'idle' }} />",
      'an onLoad that needs an argument':
        "<Names state={{ status: 'idle' }} onLoad={(page: number) => {}} />",
      'an onLoad that needs an event':
        "<Names state={{ status: 'idle' }} onLoad={(event: { type: string }) => {}} />",
    },
  });
});

check('compiles', async ({ types }) => types.expectNoErrors());

explore(model);
