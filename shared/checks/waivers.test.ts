import { expect, it } from 'vitest';
import { applyWaivers } from './waivers';

it('takes only the waived file out of a finding about several', () => {
  const finding = {
    rule: 'off-grid',
    severity: 'warning',
    id: 'a',
    file: '1',
    files: ['1', '2', '3'],
  };
  expect(applyWaivers([finding], [{ rule: 'off-grid', file: '2', reason: 'Meant' }])).toMatchObject(
    {
      findings: [{ files: ['1', '3'] }],
      waived: [{ file: '2' }],
    },
  );
});
