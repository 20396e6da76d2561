import {
  platformAttributeName,
  platformResourceName,
  platformValueName,
} from '../../../src/android/formats/platform-resources.js';

// The numbers are those of android.R in the platform's API reference.
test.each([
  [0x0106000b, 'android:color/white'],
  [0x0104000a, 'android:string/ok'],
  [0x0101000f, 'android:attr/debuggable'],
  [0x0106ffff, undefined],
  [0x7f06000b, undefined],
])('resource %d is %s', (id, name) => expect(platformResourceName(id)).toBe(name));

test('only an attribute has an attribute’s name', () => {
  expect(platformAttributeName(0x0101000f)).toBe('debuggable');
  expect(platformAttributeName(0x0106000b)).toBeUndefined();
});

test.each([
  [0x010100c4, 1, 'vertical'],
  [0x010100c4, 7, undefined],
  [0x010100f4, 0xffffffff, 'match_parent'],
  [0x010100af, 0x11, 'center'],
  [0x010100af, 0x800015, 'center|end'],
  [0x01010097, 0, 'normal'],
  [0x01010097, 0x43, 'bold|italic|0x00000040'],
  [0x0101000f, 1, undefined],
])('for attribute %d, the value %d is %s', (id, value, name) => {
  expect(platformValueName(id, value)).toBe(name);
});
