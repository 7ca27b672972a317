import { findWorkspace } from '../../grading/catalog/roots.ts';
import { trust } from '../../grading/catalog/trust.ts';
import { inert } from '../../text/inert.ts';

export function trustWorkspace(): void {
  const workspace = findWorkspace();
  trust(workspace);
  console.log(inert(`Every copy of kata that you run in "${workspace}" now uses the graders there.`));
}
