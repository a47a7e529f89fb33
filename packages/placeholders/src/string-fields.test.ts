import { expect, test } from 'vitest';
import { createPlaceholders } from './index.js';

const placeholders = createPlaceholders({
  form: { a: '<x y>', again: '[%a%]' },
  system: { ID: 7 },
});

test('fills marked fields through objects and lists, each with its escaper and kinds', () => {
  const model = {
    untouched: '[%a%]',
    to: ['[%a%]', 5],
    body: '[%a%] [%$ID%]',
    links: [{ href: '/[%a%]', note: '[%a%]' }],
    login: { user: '[%a%]', password: '[%a%]', more: { deep: '[%a%]' } },
  };
  placeholders.replaceStringFields(model, {
    to: true,
    body: { escaper: 'html', kinds: ['form'] },
    links: { fields: { href: 'url' } },
    login: { escaper: (text) => text.toUpperCase(), fields: { password: false } },
  });
  expect(model).toEqual({
    untouched: '[%a%]',
    to: ['<x y>', 5],
    body: '&lt;x y&gt; [%$ID%]',
    links: [{ href: '/%3Cx%20y%3E', note: '[%a%]' }],
    login: { user: '<X Y>', password: '[%a%]', more: { deep: '<X Y>' } },
  });
});

test('classes carry their marks, and inherit them', () => {
  class Message {
    static placeholderMarks = { subject: true };
    subject = '[%a%]';
    other = '[%a%]';
  }
  class Mail extends Message {
    static placeholderMarks = { html: 'html' };
    html = '[%a%]';
  }
  const model = { outbox: [new Mail()] };
  placeholders.replaceStringFields(model);
  expect({ ...model.outbox[0] }).toEqual({ subject: '<x y>', other: '[%a%]', html: '&lt;x y&gt;' });
});

test('context placeholders wait for a context', () => {
  const model = { text: '[%$CONTEXT.k%] [%$ID%]' };
  placeholders.replaceStringFields(model, { text: true });
  expect(model.text).toBe('[%$CONTEXT.k%] 7');
  placeholders.replaceStringFields(model, { text: true }, { context: { k: 'v' } });
  expect(model.text).toBe('v 7');
});

test('a shared or circular object is filled once', () => {
  const shared = { text: '[%again%]', self: {} };
  shared.self = shared;
  placeholders.replaceStringFields(
    { unmarked: shared, a: shared, b: shared },
    { a: true, b: true },
  );
  expect(shared.text).toBe('[%a%]');
});

test('a failure leaves the model as it was', () => {
  const model = { first: '[%a%]', second: '[%typo%]' };
  expect(() =>
    placeholders.replaceStringFields(model, { first: true, second: true }, { unknown: 'error' }),
  ).toThrow('[%typo%]');
  expect(model.first).toBe('[%a%]');
});
