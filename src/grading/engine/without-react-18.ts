import type { OlderReactSign } from '../browser/program/older-react-sign.ts';
import { listOf } from '../browser/wording.ts';
import type { BuiltProgram } from '../bundle/build-program.ts';
import { REACT_18_PACKAGES } from '../bundle/packages/choose-react.ts';
import { installCommand } from '../bundle/packages/install-command.ts';
import type { Stop } from '../results/kata-result.ts';
import type { Abort } from './ask-worker.ts';
import type { Answer } from './protocol.ts';

/** Each follows "It uses". */
const USES: Record<OlderReactSign, string> = {
  'find-dom-node': 'findDOMNode, which React 19 removed',
  'legacy-root': 'ReactDOM.render, hydrate or unmountComponentAtNode, which React 19 removed',
  'create-factory': 'createFactory, which React 19 removed',
  'string-ref': 'a string as a ref, which React 19 refuses',
  'legacy-context': 'contextTypes, which React 19 ignores',
  internals: "React's inner objects, which React 19 changed",
  'older-element': 'elements that an older React made, which React 19 refuses',
  'script-address': 'a javascript: address, which React 19 blocks',
  'empty-inert': 'inert="", which React 19 takes as false',
  'element-ref': 'element.ref, which React 19 made a prop',
  'default-props': 'defaultProps on a function, which React 19 ignores',
  'ref-clean-up': 'a ref callback that returns a function, which React 19 calls as a clean-up',
  'test-utils': 'react-dom/test-utils, which React 19 removed',
};

/** Why there is no mark, where a check's bad end may come from React 19 standing in for the React that the project pins. */
export function withoutReact18(answer: Answer | Abort, { source, packages }: BuiltProgram): Stop | undefined {
  if (source.react !== '19-for-older') return undefined;
  const outcome = typeof answer === 'object' ? answer.outcome : undefined;
  if (outcome && (outcome.status !== 'failed' || outcome.isCompilers)) return undefined;
  const uses = outcome?.olderReact
    ? USES[outcome.olderReact]
    : packages.forOlderReact.length > 0 && `${listOf(packages.forOlderReact)}, made for a React before 19`;
  if (!uses) return undefined;
  return {
    status: 'invalid',
    reason: 'needs-react-18',
    message: `The project is written for an older React, and a check failed on React 19, which may be the cause. It uses ${uses}. Add React 18 where it is graded, and grade again: ${installCommand(REACT_18_PACKAGES)}`,
    missingPackages: REACT_18_PACKAGES,
  };
}
